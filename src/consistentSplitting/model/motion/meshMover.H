// SPDX-License-Identifier: GPL-3.0-or-later
//
// Moves the points of the polyMesh, by OpenFOAM's motion solver.
//
// A step may be taken back, or made in parts. To OpenFOAM those moves all have
// the index of the clock's step, as pimpleFoam's outer correctors do, so its
// old points and volumes and its meshPhi are those of the whole step.

#ifndef meshMover_H
#define meshMover_H

#include "boundingPlanes.H"
#include "schemeControls.H"

namespace Foam
{

class meshMover
{
    fvMesh& mesh_;
    bool isCoded_ = false;

    //- The points from which the next move starts
    pointField accepted_;
    bool isAway_ = false;

    label index_;
    std::optional<boundingPlanes> planes_;

    pointField readPoints(const fileName& instance) const;

    void update();

    //- Between steps. meshPhi is that of the time's folder, or zero.
    void place(const pointField& points);

public:
    //- Puts the points where the mesh was made, until the next rewind. So each
    //  restart has the same elements, and walls meet their surfaces.
    meshMover(const fvMesh& mesh, const schemeControls& controls);

    bool readsCells() const
    {
        return isCoded_;
    }

    //- Call when the clock has entered a step
    void beginStep()
    {
        index_ = mesh_.time().timeIndex();
    }

    //- From the accepted points to those of a time, which is deltaT later
    void move(scalar time, scalar deltaT);

    void accept();

    //- Go back to the accepted points, between steps
    void rewind();

    //- Accept other points, between steps
    void takePoints(const pointField& points);

    //- The same for those of the time's folder
    void takeStoredPoints();
};

} // namespace Foam

#endif
