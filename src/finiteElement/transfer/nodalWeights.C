// SPDX-License-Identifier: GPL-3.0-or-later

#include "feIntegrals.H"
#include "nodalWeights.H"

#include <numeric>

template<class Weight>
Foam::List<Foam::List<Weight>> Foam::itemIntegrals(
    const feDomain& domain, const feSpace& space)
{
    constexpr int rank = std::is_same_v<Weight, scalar> ? 0 : 1;
    const auto factor = [](const auto& q)
    {
        if constexpr (rank == 0)
        {
            return fe::source(fe::broadcast(1));
        }
        else
        {
            return fe::source(q.normal());
        }
    };

    const int nc = rank == 0 ? 1 : int(space.mesh().dim());
    List<List<Weight>> result(domain.nItems());

    for (const feDomain::batch& b : domain.batches())
    {
        fe::nodalBatch sums(b, space, nc);
        fe::testBatch<rank>(sums, factor);

        for (int lane = 0; lane < b.size; ++lane)
        {
            List<Weight>& integrals = result[b.items[lane]];
            integrals.resize(sums.basis().nNodes(), Weight(Zero));
            forAll(integrals, i)
            {
                for (int c = 0; c < nc; ++c)
                {
                    setComponent(integrals[i], c) =
                        sums[int(nc * i + c)].v[lane];
                }
            }
        }
    }
    return result;
}

template<class Weight>
void Foam::nodalWeights<Weight>::storeOpenRow()
{
    const Weight total =
        std::accumulate(open_.begin(), open_.end(), Weight(Zero));
    for (Weight& weight : open_)
    {
        weight /= mag(total);
    }

    range& row = rows_.last();
    row.factor = std::is_same_v<Weight, scalar> ? 1 : mag(total);

    const auto same = [](const Weight& a, const Weight& b)
    { return mag(a - b) < 1e-14; };
    for (const label first : recent_)
    {
        if (first + open_.size() <= weights_.size()
            && std::equal(open_.begin(), open_.end(), &weights_[first], same))
        {
            row.firstWeight = first;
            return;
        }
    }

    row.firstWeight = recent_[nDistinct_++ % recent_.size()] = weights_.size();
    weights_.append(open_);
}

template<class Weight>
void Foam::nodalWeights<Weight>::moveTo(const label row)
{
    if (row >= rows_.size() && !open_.empty())
    {
        storeOpenRow();
        open_.clear();
    }
    while (rows_.size() <= row)
    {
        rows_.append(range{nodes_.size(), 0, 0});
    }
}

template<class Weight>
void Foam::nodalWeights<Weight>::add(
    const label row, const label node, const Weight& weight)
{
    moveTo(row);
    const label known = nodes_.find(node, rows_.last().firstNode);
    if (known < 0)
    {
        nodes_.append(node);
        open_.append(weight);
    }
    else
    {
        open_[known - rows_.last().firstNode] += weight;
    }
}

template<class Weight>
Foam::nodalWeights<Weight>::nodalWeights(
    const feDomain& cells, const feSpace& space)
{
    if (cells.onFacets())
    {
        FatalErrorInFunction << "Weights of cells need the domain of all"
                             << " elements, not one of facets"
                             << exit(FatalError);
    }

    const feMesh& mesh = space.mesh();
    const List<List<Weight>> integrals = itemIntegrals<Weight>(cells, space);

    label most = 0;
    for (const List<Weight>& some : integrals)
    {
        most += some.size();
    }
    nodes_.reserve(most);

    forAll(integrals, e)
    {
        forAll(integrals[e], i)
        {
            add(mesh.meshCell(e), space.nodes(e)[i], integrals[e][i]);
        }
    }
    moveTo(mesh.mesh().nCells());
    weights_.shrink();
}

template<class Weight>
Foam::nodalWeights<Weight>::nodalWeights(
    const UList<feMesh::facet>& facets, const feSpace& space)
{
    label most = 0;
    for (const feMesh::facet& f : facets)
    {
        most += space.element(f.element).faceNodes(f.face).size();
    }
    nodes_.reserve(most);

    // A domain of all faces would take more memory than the rest of a solver
    constexpr label piece = 4096;
    for (label first = 0; first < facets.size(); first += piece)
    {
        const SubList<feMesh::facet> some(
            facets, min(piece, facets.size() - first), first);
        const List<List<Weight>> integrals = itemIntegrals<Weight>(
            feDomain(space.mesh(), some, space.order()), space);

        forAll(some, item)
        {
            const feMesh::facet& f = some[item];
            for (const label i : space.element(f.element).faceNodes(f.face))
            {
                add(f.meshFace, space.nodes(f.element)[i], integrals[item][i]);
            }
        }
    }
    moveTo(space.mesh().mesh().nFaces());
    weights_.shrink();
}

template class Foam::nodalWeights<Foam::scalar>;
template class Foam::nodalWeights<Foam::vector>;

template Foam::List<Foam::List<Foam::scalar>> Foam::itemIntegrals(
    const feDomain&, const feSpace&);
template Foam::List<Foam::List<Foam::vector>> Foam::itemIntegrals(
    const feDomain&, const feSpace&);
