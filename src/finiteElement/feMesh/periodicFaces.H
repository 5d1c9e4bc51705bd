// SPDX-License-Identifier: GPL-3.0-or-later
//
// The faces that come in pairs: those of cyclic patches, on one rank or two,
// and the two sides of each cell of a wedge. An axisymmetric flow, with or
// without swirl, is periodic across the wedge.

#ifndef periodicFaces_H
#define periodicFaces_H

#include "Map.H"
#include "meshVertices.H"

namespace Foam
{

class periodicFaces
{
public:
    //- A face as the first of its pair sees it
    struct side
    {
        //- The global number of the first face's centre
        label pair;

        //- For each point of the face, the index of its image in the first
        labelList image;

        //- Turns a local vector here into its image at the first face
        tensor rotation;
    };

private:
    Map<side> sides_;

    //- Keys that order a point and its images alike
    labelList order_;

    void pairCyclics(const polyMesh& mesh, const meshVertices& vertices);
    void pairWedges(const polyMesh& mesh, const meshVertices& vertices);

public:
    periodicFaces(
        const polyMesh& mesh,
        const solutionPlane& plane,
        const meshVertices& vertices);

    static bool isPeriodic(const polyPatch& patch);

    //- Null for a face without a partner
    const side* find(const label facei) const
    {
        const auto found = sides_.cfind(facei);
        return found.found() ? &*found : nullptr;
    }

    //- The least original number among a point and its images
    label order(const label pointi) const
    {
        return order_[pointi];
    }
};

} // namespace Foam

#endif
