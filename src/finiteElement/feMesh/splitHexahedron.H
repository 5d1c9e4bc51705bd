// SPDX-License-Identifier: GPL-3.0-or-later
//
// A hexahedron beside a finer level, as snappyHexMesh and refineHexMesh leave
// it: with points in the middle of some edges, and some sides cut into four.

#ifndef splitHexahedron_H
#define splitHexahedron_H

#include "polyMesh.H"

#include <optional>

namespace Foam
{

struct splitHexahedron
{
    //- In the order of the reference cell
    labelList corners;

    //- For each other point, the ends of its edge or the corners round its side
    Map<labelList> parents;

    //- Nothing if the cell is no such hexahedron
    static std::optional<splitHexahedron> of(const polyMesh& mesh, label celli);
};

} // namespace Foam

#endif
