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
void checkCount(const label nOwned)
{
    const scalar total = returnReduce(scalar(nOwned), sumOp<scalar>());
    if (3 * total > scalar(labelMax))
    {
        FatalErrorInFunction
            << "The mesh has " << total << " nodes, too many for "
            << label(8 * sizeof(label)) << "-bit labels." << nl
            << "Build OpenFOAM and PETSc with 64-bit integers."
            << exit(FatalError);
    }
}

} // namespace
} // namespace Foam

Foam::label Foam::feSpace::numberLocally(
    DynamicList<label>& candidates, DynamicList<sharedNodes::key>& keys)
{
    const pointNumbering& points = mesh_.numbering();

    std::unordered_map<sharedNodes::key, label, keyHash> known;
    known.reserve(nodes_.size() / 2);
    label nNodes = 0;

    for (label e = 0; e < mesh_.nElements(); ++e)
    {
        const lagrangeElement& shape = element(e);
        for (label i = 0; i < shape.nNodes(); ++i)
        {
            label& node = nodes_[starts_[e] + i];
            const labelList& vertices = shape.nodeVertices(i);
            if (vertices.size() == shape.cell().vertices.size())
            {
                node = nNodes++;
                continue;
            }

            sharedNodes::key key{labelMax, labelMax, labelMax, labelMax};
            bool shared = true;
            forAll(vertices, v)
            {
                const label pointi = mesh_.meshPoint(e, vertices[v]);
                key[v] = points.global(pointi);
                shared = shared && points.shared(pointi);
            }
            std::sort(key.begin(), key.end());

            node = known.try_emplace(key, nNodes).first->second;
            if (node == nNodes)
            {
                ++nNodes;
                if (shared)
                {
                    candidates.append(node);
                    keys.append(key);
                }
            }
        }
    }
    return nNodes;
}

Foam::feSpace::feSpace(const feMesh& mesh, const label order)
    : mesh_(mesh), order_(order), starts_(mesh.nElements() + 1, Zero)
{
    for (label e = 0; e < mesh.nElements(); ++e)
    {
        starts_[e + 1] = starts_[e] + element(e).nNodes();
    }
    nodes_.resize(starts_.last());

    DynamicList<label> candidates;
    DynamicList<sharedNodes::key> keys;
    const label nNodes = numberLocally(candidates, keys);

    const sharedNodes shared(mesh.numbering(), keys);
    const label rank = Pstream::myProcNo();
    const labelList owners = shared.minimum(labelList(keys.size(), rank));

    // Move the ghosts behind the owned nodes
    nOwned_ = nNodes;
    labelList moved(nNodes, -1);
    forAll(candidates, i)
    {
        if (owners[i] != rank)
        {
            moved[candidates[i]] = --nOwned_;
        }
    }
    label next = 0;
    for (label& node : moved)
    {
        node = node < 0 ? next++ : node;
    }
    inplaceRenumber(moved, nodes_);
    inplaceRenumber(moved, candidates);

    checkCount(nOwned_);
    const globalIndex ranges(nOwned_);
    nGlobal_ = returnReduce(nOwned_, sumOp<label>());

    globalNodes_.resize(nNodes, labelMax);
    for (label node = 0; node < nOwned_; ++node)
    {
        globalNodes_[node] = ranges.toGlobal(node);
    }
    labelUIndList ofCandidates(globalNodes_, candidates);
    ofCandidates = shared.minimum(labelList(ofCandidates));

    halo_ = std::make_unique<haloExchange>(
        nOwned_, SubList<label>(globalNodes_, nNodes - nOwned_, nOwned_));
}

Foam::pointField Foam::feSpace::positions() const
{
    std::vector<shapeTable> atNodes;
    for (int shape = 0; shape < referenceCell::nShapes; ++shape)
    {
        const auto& cell = referenceCell::of(referenceCell::shapeType(shape));
        const lagrangeElement& lattice = lagrangeElement::of(cell, order_);
        pointField xi(lattice.nNodes());
        forAll(xi, i)
        {
            xi[i] = lattice.nodePosition(i);
        }
        atNodes.emplace_back(feMesh::geometry(cell), xi);
    }

    pointField result(nNodes());
    for (label e = 0; e < mesh_.nElements(); ++e)
    {
        const shapeTable& table = atNodes[mesh_.reference(e).shape];
        const SubList<label> own = nodes(e);
        forAll(own, i)
        {
            result[own[i]] =
                mesh_.plane().globalPosition(mesh_.map(e, table[i]).position);
        }
    }
    return result;
}

Foam::labelList Foam::feSpace::nodesOn(const UList<feMesh::facet>& facets) const
{
    scalarField marks(nNodes(), Zero);
    for (const feMesh::facet& f : facets)
    {
        for (const label i : element(f.element).faceNodes(f.face))
        {
            marks[nodes(f.element)[i]] = 1;
        }
    }
    halo_->combine(marks, 1, haloExchange::maximum);
    halo_->update(marks, 1);

    return findIndices(marks, scalar(1));
}
