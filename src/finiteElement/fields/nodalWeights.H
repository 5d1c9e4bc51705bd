// SPDX-License-Identifier: GPL-3.0-or-later
//
// Linear maps from nodal values to the cells and faces of the polyMesh, with
// their weights worked out once.

#ifndef nodalWeights_H
#define nodalWeights_H

#include "feDomain.H"
#include "feField.H"

namespace Foam
{

//- For each row, the nodes that count and their weights
template<class Weight>
class nodalWeights
{
    labelList starts_;
    DynamicList<label> nodes_;
    DynamicList<Weight> weights_;

public:
    //- Rows are the polyMesh cells for a domain of elements, and its faces for
    //  a domain of facets. Scalar weights give averages; vector weights are
    //  the integrals of shape function times normal.
    nodalWeights(const feDomain& domain, const feSpace& space);

    //- Call visit(node, weight) for the nodes of a row
    template<class Visitor>
    void forRow(const label row, const Visitor& visit) const
    {
        for (label i = starts_[row]; i < starts_[row + 1]; ++i)
        {
            visit(nodes_[i], weights_[i]);
        }
    }
};

//- For each item of a domain and each node of its element, the integral of the
//  shape function (times the normal, for a vector)
template<class Weight>
List<List<Weight>> itemIntegrals(const feDomain& domain, const feSpace& space);

} // namespace Foam

#endif
