// SPDX-License-Identifier: GPL-3.0-or-later
//
// The flux of a vector expression through some facets. The values at the nodes
// do not give it where the profile jumps, or is steep at a wall. So each facet
// is halved wherever the rules of Gauss and of Simpson disagree.

#ifndef profileFlux_H
#define profileFlux_H

#include "feMesh.H"
#include "nodalExpression.H"

#include <vector>

namespace Foam
{

class profileFlux
{
    //- A square in the coordinates of a facet, which run from 0 to 1
    struct piece
    {
        label facet;
        scalar s;
        scalar t;
        scalar size;
    };

    //- Those of Gauss's rule and then of Simpson's, for each piece in turn
    struct samples
    {
        std::vector<piece> pieces;
        DynamicList<point> positions;
        DynamicList<vector> areas;
    };

    const feMesh& mesh_;
    List<feMesh::facet> facets_;
    samples whole_;

    //- Kept from call to call, to spare their allocation
    samples finer_;
    std::vector<piece> halves_;
    DynamicList<vector> values_;

    label nPerRule() const
    {
        return mesh_.cellDim() == 2 ? 3 : 9;
    }

    void place(samples& at) const;

public:
    profileFlux(const feMesh& mesh, const UList<feMesh::facet>& facets);

    void followMesh()
    {
        place(whole_);
    }

    //- This rank's part, on the scale of an feDomain. The facets' fluxes are
    //  right to about 1e-4 of what their area would carry at some speed.
    scalar operator()(
        const nodalExpression& profile, scalar time, scalar speed);
};

} // namespace Foam

#endif
