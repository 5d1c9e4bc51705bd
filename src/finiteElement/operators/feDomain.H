// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where an integral is taken: all elements, or a list of facets. A domain
// groups these items into batches of one shape, and keeps the geometry at
// their quadrature points.

#ifndef feDomain_H
#define feDomain_H

#include "batchBasis.H"
#include "feMesh.H"
#include "jacobianKernel.H"
#include "meshFollower.H"

#include <array>
#include <map>
#include <vector>

namespace Foam
{

//- The parts of a loop that works while ghosts are on their way. Only the
//  border may touch a ghost.
enum class sweepPart
{
    beforeBorder,
    border,
    afterBorder,
    whole
};

class feDomain
{
public:
    //- A quadrature rule with the shape functions of each order
    class pattern
    {
        const referenceCell& cell_;
        bool onCell_;
        std::optional<tensor> spin_;

        //- Each is made when first asked for
        mutable std::optional<fe::batchBasis> bases_[lagrangeElement::maxOrder];

        const fe::batchBasis& makeBasis(label order) const;

    public:
        const quadratureRule rule;
        const shapeTables shapes;
        const fe::jacobianKernel jacobian;

        //- The face is -1 for the cell itself
        pattern(
            const feMesh& mesh,
            const referenceCell& cell,
            label face,
            label order);

        const fe::batchBasis& basis(const label order) const
        {
            const std::optional<fe::batchBasis>& made = bases_[order - 1];
            return made ? *made : makeBasis(order);
        }
    };

    //- Lanes past the size repeat the last item, with a weight of zero
    struct batch
    {
        const pattern* kind;
        int size;
        label index;
        label firstPoint;
        label items[fe::nLanes];
        label elements[fe::nLanes];

        //- For each point: the measure, the inverse Jacobian and, on facets,
        //  the normal. Affine elements keep one point, and have no stride.
        std::vector<fe::lanes> geometry;
        int stride;

        //- Other straight elements keep a mask of their lanes instead, and the
        //  coordinates of their vertices
        bool fromVertices;

        int nPoints() const
        {
            return int(kind->rule.weights.size());
        }

        const fe::batchBasis& basis(const label order) const
        {
            return kind->basis(order);
        }
    };

    struct batchRange
    {
        const batch* first;
        const batch* last;

        const batch* begin() const
        {
            return first;
        }

        const batch* end() const
        {
            return last;
        }
    };

    //- In place of an order: put the points of an item at its vertices
    static constexpr label atVertices = 0;

    //- Likewise, the points of a facet at its nodes of some order
    static constexpr label atNodes(const label order)
    {
        return 1 - order;
    }

private:
    const feMesh& mesh_;
    bool onFacets_;
    List<feMesh::facet> facets_;

    //- By shape and face
    std::map<std::pair<int, label>, pattern> patterns_;

    //- Their geometry follows the mesh
    mutable std::vector<batch> batches_;
    label nPoints_ = 0;

    //- The first batch of the border, and the first after it
    std::array<std::size_t, 2> border_{};

    meshFollower follower_{mesh_, [this] { findGeometry(0); }};

    label elementOf(const label item) const
    {
        return onFacets_ ? facets_[item].element : item;
    }

    const pattern& patternOf(label item, label order);

    //- Batch some items by their shape and face, in about their own order
    void addBatches(const labelUList& items, label order);

    //- That of the batches from one on
    void findGeometry(std::size_t first);

    void storeGeometry(batch& b, int nPoints) const;
    void storeVertices(batch& b) const;

public:
    //- All elements, with the rule for elements of an order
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

    batchRange batches(sweepPart part = sweepPart::whole) const;

    label nBatches() const
    {
        return label(batches_.size());
    }

    //- Quadrature points, counting a batch's lanes as one
    label nPoints() const
    {
        return nPoints_;
    }

    //- Global position of each sample: the lanes of each point in turn
    pointField samplePositions() const;

    //- The item of each sample
    labelList sampleItems() const;
};

} // namespace Foam

#endif
