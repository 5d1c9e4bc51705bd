// SPDX-License-Identifier: GPL-3.0-or-later
//
// The vertices around each boundary facet, as far as the wall is smooth.
//
// Each rank holds the facets of all, so a stencil is the same in any
// decomposition.

#ifndef wallStencils_H
#define wallStencils_H

#include "feMesh.H"

namespace Foam
{

class wallStencils
{
    //- For the facets of all ranks: the global vertices, their positions, the
    //  unit normal, and the largest displacement of a node
    labelListList vertices_;
    List<pointField> points_;
    vectorField normals_;
    scalarList bulges_;

    //- Those across an edge that is not sharp
    labelListList neighbours_;

    //- This rank's first
    label start_ = 0;

    void findNeighbours(scalar featureAngle);

public:
    struct stencil
    {
        //- The facet's own come first
        pointField points;
        vector normal;

        //- The largest displacement on any of the stencil's facets
        scalar bulge;

        //- True if it is one facet wide. Its two rims may then lie on a sphere
        //  as well as on a cone.
        bool isStrip;
    };

    //- All ranks must call
    wallStencils(
        const feMesh& mesh,
        const UList<feMesh::facet>& facets,
        scalar featureAngle);

    //- Around one of this rank's facets, ring by ring until there are some
    //  points in each direction
    stencil around(label facet, label nAlong) const;
};

} // namespace Foam

#endif
