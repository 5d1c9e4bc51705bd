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

//- For each row, the nodes that count and their weights. Scalar weights give
//  averages; vector weights are the integrals of shape function times normal.
template<class Weight>
class nodalWeights
{
    struct range
    {
        label firstNode;
        label firstWeight;
        scalar factor;
    };

    //- Rows whose weights differ by a factor share them, as most of a block do
    DynamicList<range> rows_;
    DynamicList<label> nodes_;
    DynamicList<Weight> weights_;

    //- While rows are added: the weights of the last, and where the latest
    //  new weights start
    DynamicList<Weight> open_;
    FixedList<label, 8> recent_ = FixedList<label, 8>(label(0));
    label nDistinct_ = 0;

    //- Add to the last row or a later one
    void add(label row, label node, const Weight& weight);

    //- Close the last row and all others before this one
    void moveTo(label row);

    void storeOpenRow();

public:
    //- A row for each cell of the polyMesh
    nodalWeights(const feDomain& cells, const feSpace& space);

    //- A row for each face of the polyMesh, from facets in that order
    nodalWeights(const UList<feMesh::facet>& facets, const feSpace& space);

    //- Call visit(node, weight) for the nodes of a row
    template<class Visitor>
    void forRow(const label row, const Visitor& visit) const
    {
        const range& r = rows_[row];
        for (label i = 0; i < rows_[row + 1].firstNode - r.firstNode; ++i)
        {
            visit(
                nodes_[r.firstNode + i],
                r.factor * weights_[r.firstWeight + i]);
        }
    }
};

//- For each item of a domain and each node of its element, the integral of the
//  shape function (times the normal, for a vector)
template<class Weight>
List<List<Weight>> itemIntegrals(const feDomain& domain, const feSpace& space);

} // namespace Foam

#endif
