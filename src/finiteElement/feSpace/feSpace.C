// SPDX-License-Identifier: GPL-3.0-or-later

#include "feSpace.H"

#include <algorithm>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace Foam
{
namespace
{

struct keyHash
{
    std::size_t operator()(const sharedNodes::key& k) const
    {
        std::size_t hash = 0;
        for (const label number : k)
        {
            hash = 1000003 * hash + std::size_t(number);
        }
        return hash;
    }
};

//- Stop if the unknowns of a vector field cannot be counted by a label
void checkCount(const label nNodes)
{
    const scalar total = returnReduce(scalar(nNodes), sumOp<scalar>());
    if (3 * total > scalar(labelMax))
    {
        FatalErrorInFunction << "The mesh has " << total
                             << " nodes, too many for "
                             << label(8 * sizeof(label)) << "-bit labels." << nl
                             << "Build OpenFOAM and PETSc with 64-bit integers."
                             << exit(FatalError);
    }
}

} // namespace
} // namespace Foam

Foam::label Foam::feSpace::numberLocally(
    nodeLinks& links, const bool partsCyclics)
{
    const meshVertices& points = mesh_.vertices();

    std::unordered_map<sharedNodes::key, label, keyHash> known;
    known.reserve(nodes_.size() / 2);
    label nNodes = 0;

    for (const label e : mesh_.sweep())
    {
        const lagrangeElement& shape = element(e);
        for (label i = 0; i < shape.nNodes(); ++i)
        {
            label& node = nodes_[ranges_[e].start() + i];
            if (shape.isInner(i))
            {
                node = nNodes++;
                continue;
            }

            bool shared = true;
            const auto numberOf = [&](const label corner)
            {
                const label v = mesh_.vertex(e, corner);
                shared = shared && points.shared(v);
                const label celli = mesh_.meshCell(e);
                const label own =
                    mesh_.baffles().global(celli, v, points.global(v));
                return partsCyclics
                    ? mesh_.cyclicBaffles().global(celli, v, own)
                    : own;
            };
            const sharedNodes::key key = sharedNodes::keyOf(shape, i, numberOf);

            node = known.try_emplace(key, nNodes).first->second;
            if (node == nNodes)
            {
                ++nNodes;
                if (shared)
                {
                    links.add(node, key, tensor::I);
                }
            }
        }
    }
    return nNodes;
}

void Foam::feSpace::sortOutGhosts(const label nNodes, nodeLinks& links)
{
    const label first = globalIndex(nNodes).toGlobal(0);
    labelList least = identity(nNodes, first);
    links.takeLeast(least);

    labelList moved(nNodes);
    label lastGhost = nNodes;
    forAll(moved, node)
    {
        moved[node] = least[node] == first + node ? nOwned_++ : --lastGhost;
    }
    inplaceRenumber(moved, nodes_);
    links.renumber(moved);
}

void Foam::feSpace::addWedgeAxis()
{
    const solutionPlane& plane = mesh_.plane();
    for (label e = 0; plane.axis() && e < mesh_.nElements(); ++e)
    {
        forAll(nodes(e), i)
        {
            const labelList& corners = element(e).nodeVertices(i);
            const auto onAxis = [&](const label corner)
            { return plane.onAxis(mesh_.vertex(e, corner)); };

            if (std::all_of(corners.begin(), corners.end(), onAxis))
            {
                axes_.set(nodes(e)[i], plane.axis()->along());
            }
        }
    }
}

Foam::feSpace::feSpace(
    const feMesh& mesh, const label order, const periodicity images)
    : mesh_(mesh), order_(order), ranges_(mesh.nElements())
{
    label total = 0;
    for (const label e : mesh.sweep())
    {
        ranges_[e] = labelRange(total, element(e).nNodes());
        total += ranges_[e].size();
    }
    nodes_.resize(total);

    nodeLinks links;
    const label nNodes = numberLocally(links, images != periodicity::ignored);
    checkCount(nNodes);

    if (images == periodicity::kept)
    {
        for (const feMesh::facet& f : mesh.facets())
        {
            links.addPeriodic(mesh, f, element(f.element), nodes(f.element));
        }
    }
    links.connect(mesh.vertices());
    sortOutGhosts(nNodes, links);

    nGlobal_ = returnReduce(nOwned_, sumOp<label>());
    globalNodes_ = identity(nOwned_, globalIndex(nOwned_).toGlobal(0));
    globalNodes_.resize(nNodes, labelMax);
    rotations_ = links.takeLeast(globalNodes_);
    axes_ = links.findAxes(globalNodes_, rotations_);
    addWedgeAxis();

    halo_ = std::make_unique<haloExchange>(
        nOwned_, SubList<label>(globalNodes_, nNodes - nOwned_, nOwned_));
    hanging_.emplace(*this);
}

Foam::labelList Foam::feSpace::nodes(const feMesh::facet& f) const
{
    return labelList(
        labelUIndList(nodes(f.element), element(f.element).faceNodes(f.face)));
}

Foam::pointField Foam::feSpace::positions() const
{
    if (positionsAt_ == mesh_.nMoves())
    {
        return positions_;
    }

    const std::vector<shapeTables> atNodes = tablesAtNodes(order_);

    pointField result(nNodes());
    boolList known(nNodes(), false);
    for (label e = mesh_.nElements() - 1; e >= 0; --e)
    {
        const shapeTable& linear = atNodes[mesh_.reference(e).shape].ofOrder(1);
        const feMesh::cornerList offsets = mesh_.offsets(e);
        const point origin = mesh_.vertices().position(mesh_.vertex(e, 0));

        const SubList<label> own = nodes(e);
        forAll(own, i)
        {
            if (std::exchange(known[own[i]], true))
            {
                continue;
            }

            point x = origin;
            for (label corner = 1; corner < linear.nNodes(); ++corner)
            {
                x += linear[i][corner].value * offsets[corner];
            }
            if (mesh_.isCurved(e))
            {
                x = order_ == mesh_.geometryOrder()
                    ? x + mesh_.bulge(e)[i]
                    : mesh_.map(e, atNodes[mesh_.reference(e).shape], i)
                          .position;
            }
            result[own[i]] = mesh_.plane().globalPosition(x);
        }
    }

    if (mesh_.moves())
    {
        positions_ = result;
        positionsAt_ = mesh_.nMoves();
    }
    return result;
}

Foam::labelList Foam::feSpace::nodesOn(const UList<feMesh::facet>& facets) const
{
    scalarField marks(nNodes(), Zero);
    for (const feMesh::facet& f : facets)
    {
        UIndirectList<scalar>(marks, nodes(f)) = 1;
    }
    halo_->combine(marks, 1, haloExchange::maximum);
    halo_->update(marks, 1);

    return findIndices(marks, scalar(1));
}

Foam::labelList Foam::feSpace::firstUnknown() const
{
    label first = labelMax;
    for (label node = nOwned_ - 1; node >= 0; --node)
    {
        first = hanging().hangs(node) ? first : globalNodes_[node];
    }
    return findIndices(globalNodes_, returnReduce(first, minOp<label>()));
}
