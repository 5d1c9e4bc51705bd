// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodalWeights.H"

#include <numeric>

namespace Foam
{
namespace
{

//- The weight of a quadrature point in one lane
template<class Weight>
Weight pointWeight(const fe::lanes* geometry, const label dim, const int lane)
{
    if constexpr (std::is_same_v<Weight, scalar>)
    {
        return geometry[0].v[lane];
    }
    else
    {
        vector normal(Zero);
        for (label d = 0; d < dim; ++d)
        {
            normal[d] = geometry[1 + dim * dim + d].v[lane];
        }
        return geometry[0].v[lane] * normal;
    }
}

} // namespace
} // namespace Foam

template<class Weight>
Foam::List<Foam::List<Weight>> Foam::itemIntegrals(
    const feDomain& domain, const feSpace& space)
{
    List<List<Weight>> result(domain.nItems());
    for (const feDomain::batch& b : domain.batches())
    {
        const shapeTable& shapes = b.shapes(space.order());
        for (int lane = 0; lane < b.size; ++lane)
        {
            List<Weight>& integrals = result[b.items[lane]];
            integrals.resize(shapes.nNodes(), Weight(Zero));
            for (label q = 0; q < b.nPoints(); ++q)
            {
                const auto weight = pointWeight<Weight>(
                    domain.geometry(b.firstPoint + q),
                    space.mesh().dim(),
                    lane);
                forAll(integrals, i)
                {
                    integrals[i] += shapes[q][i].value * weight;
                }
            }
        }
    }
    return result;
}

template<class Weight>
Foam::nodalWeights<Weight>::nodalWeights(
    const feDomain& domain, const feSpace& space)
{
    const feMesh& mesh = space.mesh();
    const List<List<Weight>> integrals = itemIntegrals<Weight>(domain, space);
    const bool onFaces = domain.onFacets();

    labelList rows(integrals.size());
    forAll(rows, item)
    {
        rows[item] =
            onFaces ? domain.facets()[item].meshFace : mesh.meshCell(item);
    }
    const labelListList items = invertOneToMany(
        onFaces ? mesh.mesh().nFaces() : mesh.mesh().nCells(), rows);

    starts_.resize(items.size() + 1, 0);
    forAll(items, row)
    {
        const label start = nodes_.size();
        for (const label item : items[row])
        {
            const label e = onFaces ? domain.facets()[item].element : item;
            const labelList used = onFaces
                ? space.element(e).faceNodes(domain.facets()[item].face)
                : identity(integrals[item].size());

            for (const label i : used)
            {
                const label node = space.nodes(e)[i];
                const label known = nodes_.find(node, start);
                if (known < 0)
                {
                    nodes_.append(node);
                    weights_.append(integrals[item][i]);
                }
                else
                {
                    weights_[known] += integrals[item][i];
                }
            }
        }
        starts_[row + 1] = nodes_.size();

        if constexpr (std::is_same_v<Weight, scalar>)
        {
            const scalar total =
                std::accumulate(weights_.begin() + start, weights_.end(), 0.0);
            for (label i = start; i < weights_.size(); ++i)
            {
                weights_[i] /= total;
            }
        }
    }
    nodes_.shrink();
    weights_.shrink();
}

template class Foam::nodalWeights<Foam::scalar>;
template class Foam::nodalWeights<Foam::vector>;

template Foam::List<Foam::List<Foam::scalar>> Foam::itemIntegrals(
    const feDomain&, const feSpace&);
template Foam::List<Foam::List<Foam::vector>> Foam::itemIntegrals(
    const feDomain&, const feSpace&);
