// SPDX-License-Identifier: GPL-3.0-or-later
//
// Questions about the points of a polyMesh.

#ifndef meshPoints_H
#define meshPoints_H

#include "boolList.H"
#include "polyMesh.H"

namespace Foam
{

//- Mark each point that any rank has marked. All ranks must call.
void markOnAllRanks(const polyMesh& mesh, boolList& points);

//- True at the points of some cells
boolList pointsOfCells(const polyMesh& mesh, const labelUList& cells);

//- The point that one of some sides joins to a point of a base; -1 if none does
label pointAcross(
    const faceList& faces,
    const labelUList& sides,
    const face& base,
    label pointi);

} // namespace Foam

#endif
