// SPDX-License-Identifier: GPL-3.0-or-later
//
// Bends the elements of a mesh to follow its walls, to an order from 2 to 4.
//
//   keyword       default  meaning
//   curvedWalls   on       follow the surfaces of snappyHexMeshDict, and
//                          recover the other walls from the mesh
//   wallLayers    on       give a wall that has a surface a wallLayer
//   featureAngle  35       in degrees; sharper edges stay sharp
//   geometry               named searchableSurfaces, each with its `patches`
//
// Thin cells pass a wall's bulge on to the layers above them. Where an element
// would still come near to folding, the nodes behind the wall make room.

#ifndef curvedWalls_H
#define curvedWalls_H

#include "feMesh.H"

namespace Foam
{

class fvMesh;

struct curvedWalls
{
    bool recover = true;
    scalar featureAngle = 35;
    dictionary geometry;

    //- The patches that get a layer, if that is not to follow from the mesh
    std::optional<labelList> layered;

    //- False to leave the log as it is
    bool reports = true;

    curvedWalls() = default;

    //- Read feSchemes in fvSchemes, where the caller may have keywords too
    explicit curvedWalls(const fvMesh& mesh, wordList otherKeywords = {});

    //- Returns the number of curved elements. All ranks must call.
    label apply(feMesh& mesh, label order = 2) const;
};

} // namespace Foam

#endif
