// SPDX-License-Identifier: GPL-3.0-or-later
//
// How far a moving mesh has turned about some of its points, since this was
// made: the rotation that best fits the edges there.
//
// Long edges count most, so a thin layer turns with its wall, however it is
// sheared or squeezed. A point of the boundary has only the boundary's edges,
// so that of a rigid body turns exactly as the body does.

#ifndef pointTurns_H
#define pointTurns_H

#include "solutionPlane.H"

namespace Foam
{

class pointTurns
{
    const polyMesh& mesh_;
    const solutionPlane& plane_;
    labelList wanted_;

    //- An edge of a face, seen from a wanted point
    struct spoke
    {
        label point;
        label end;

        //- As it was at first, times its weight
        vector resting;
    };

    std::vector<spoke> spokes_;

    vector between(label from, label to) const;

public:
    //- All ranks must call this and the next
    pointTurns(
        const polyMesh& mesh, const solutionPlane& plane, boolList wanted);

    //- For each point, in local coordinates; zero where it is not wanted
    tensorField operator()() const;
};

} // namespace Foam

#endif
