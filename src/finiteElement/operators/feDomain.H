// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where an integral is taken: all elements, or a list of facets. A domain
// groups these items into batches of one shape, and keeps the geometry at
// their quadrature points.

#ifndef feDomain_H
#define feDomain_H

#include "feMesh.H"
#include "lanes.H"
#include "quadratureRule.H"

#include <deque>
#include <vector>

namespace Foam
{

class feDomain
{
public:
    //- A quadrature rule with the shape functions of each order
    struct pattern
    {
        quadratureRule rule;
        shapeTables shapes;
    };

    //- Lanes past the size repeat the last item, with a weight of zero
    struct batch
    {
        const pattern* kind;
        int size;
        label firstPoint;
        label items[fe::nLanes];
        label elements[fe::nLanes];

        label nPoints() const
        {
            return kind->rule.weights.size();
        }

        const shapeTable& shapes(const label order) const
        {
            return kind->shapes.ofOrder(order);
        }
    };

    //- In place of an order: put the points of a facet at its vertices
    static constexpr label atVertices = 0;

private:
    const feMesh& mesh_;
    bool onFacets_;
    List<feMesh::facet> facets_;
    std::deque<pattern> patterns_;
    std::vector<batch> batches_;
    label nPoints_ = 0;

    //- Lanes for each point: weight, inverse Jacobian and, on facets, normal
    label stride_;
    std::vector<fe::lanes> geometry_;

    //- Add the batches of some items that have one shape and face
    void addBatches(
        const labelUList& items, label element, label face, label order);

    void storeGeometry(const batch& b, const vector& normal);

public:
    //- All elements, with a rule for products of three functions of an order
    feDomain(const feMesh& mesh, label order);

    //- Some facets, with the matching rule
    feDomain(
        const feMesh& mesh, const UList<feMesh::facet>& facets, label order);

    feDomain(const feDomain&) = delete;
    void operator=(const feDomain&) = delete;

    const feMesh& mesh() const
    {
        return mesh_;
    }

    bool onFacets() const
    {
        return onFacets_;
    }

    label nItems() const
    {
        return onFacets_ ? facets_.size() : mesh_.nElements();
    }

    //- The items, if they are facets
    const List<feMesh::facet>& facets() const
    {
        return facets_;
    }

    const std::vector<batch>& batches() const
    {
        return batches_;
    }

    //- Quadrature points, counting a batch's lanes as one
    label nPoints() const
    {
        return nPoints_;
    }

    const fe::lanes* geometry(const label pointi) const
    {
        return &geometry_[std::size_t(pointi) * stride_];
    }

    //- Global position of each sample: the lanes of each point in turn
    pointField samplePositions() const;

    //- The item of each sample
    labelList sampleItems() const;
};

} // namespace Foam

#endif
