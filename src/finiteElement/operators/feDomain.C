// SPDX-License-Identifier: GPL-3.0-or-later

#include "feDomain.H"

#include <map>

namespace Foam
{
namespace
{

// Convection has degree 3k - 1 in a simplex and 3k on its faces. On squares
// and cubes it is not exact, and the faces take the cell's own points so that
// the errors cancel for a flow along the mesh lines.
quadratureRule ruleFor(
    const referenceCell& cell, const label face, const label order)
{
    if (face < 0)
    {
        return quadratureRule::onCell(cell, 3 * order - 1);
    }
    if (order == feDomain::atVertices)
    {
        return quadratureRule::onFaceVertices(cell, face);
    }
    return quadratureRule::onFace(
        cell,
        face,
        cell.faces[face].size() == 3 || cell.isSimplex() ? 3 * order
                                                         : 3 * order - 1);
}

} // namespace
} // namespace Foam

Foam::feDomain::feDomain(const feMesh& mesh, const label order)
    : mesh_(mesh), onFacets_(false), stride_(1 + mesh.dim() * mesh.dim())
{
    std::map<int, DynamicList<label>> groups;
    for (label element = 0; element < mesh.nElements(); ++element)
    {
        groups[mesh.reference(element).shape].append(element);
    }
    for (const auto& [shape, items] : groups)
    {
        addBatches(items, items[0], -1, order);
    }
}

Foam::feDomain::feDomain(
    const feMesh& mesh, const UList<feMesh::facet>& facets, const label order)
    : mesh_(mesh), onFacets_(true), facets_(facets),
      stride_(1 + mesh.dim() * (mesh.dim() + 1))
{
    std::map<std::pair<int, label>, DynamicList<label>> groups;
    forAll(facets, i)
    {
        groups[{mesh.reference(facets[i].element).shape, facets[i].face}]
            .append(i);
    }
    for (const auto& [kind, items] : groups)
    {
        addBatches(items, facets[items[0]].element, kind.second, order);
    }
}

void Foam::feDomain::addBatches(
    const labelUList& items,
    const label element,
    const label face,
    const label order)
{
    const referenceCell& cell = mesh_.reference(element);
    const quadratureRule rule = ruleFor(cell, face, order);

    patterns_.push_back({rule, shapeTables(cell, rule.points)});

    const std::size_t nBatches = (items.size() + fe::nLanes - 1) / fe::nLanes;
    geometry_.resize(
        geometry_.size() + nBatches * rule.points.size() * stride_);

    for (label first = 0; first < items.size(); first += fe::nLanes)
    {
        batch b{};
        b.kind = &patterns_.back();
        b.size = int(std::min<label>(fe::nLanes, items.size() - first));
        b.firstPoint = nPoints_;
        for (int lane = 0; lane < fe::nLanes; ++lane)
        {
            const label item = items[first + std::min(lane, b.size - 1)];
            b.items[lane] = item;
            b.elements[lane] = face < 0 ? item : facets_[item].element;
        }

        storeGeometry(b, face < 0 ? vector::zero : cell.normal(face));
        nPoints_ += b.nPoints();
        batches_.push_back(b);
    }
}

void Foam::feDomain::storeGeometry(const batch& b, const vector& normal)
{
    const label dim = mesh_.dim();

    for (label q = 0; q < b.nPoints(); ++q)
    {
        fe::lanes* data = &geometry_[std::size_t(b.firstPoint + q) * stride_];
        for (int lane = 0; lane < fe::nLanes; ++lane)
        {
            const tensor jacobian =
                mesh_.map(b.elements[lane], b.kind->shapes, q).jacobian;
            const tensor adjugate = cof(jacobian).T();
            scalar measure = det(jacobian);

            for (label i = 0; i < dim * dim; ++i)
            {
                data[1 + i].v[lane] =
                    adjugate[3 * (i / dim) + i % dim] / measure;
            }

            if (onFacets_)
            {
                const vector area = adjugate & normal;
                measure = mag(area);
                for (label i = 0; i < dim; ++i)
                {
                    data[1 + dim * dim + i].v[lane] = area[i] / measure;
                }
            }

            data[0].v[lane] =
                lane < b.size ? measure * b.kind->rule.weights[q] : 0;
        }
    }
}

Foam::pointField Foam::feDomain::samplePositions() const
{
    pointField result(fe::nLanes * nPoints_);
    label sample = 0;
    for (const batch& b : batches_)
    {
        for (label q = 0; q < b.nPoints(); ++q)
        {
            for (const label element : b.elements)
            {
                result[sample++] = mesh_.plane().globalPosition(
                    mesh_.map(element, b.kind->shapes, q).position);
            }
        }
    }
    return result;
}

Foam::labelList Foam::feDomain::sampleItems() const
{
    labelList result(fe::nLanes * nPoints_);
    label* next = result.begin();
    for (const batch& b : batches_)
    {
        for (label q = 0; q < b.nPoints(); ++q)
        {
            next = std::copy_n(b.items, fe::nLanes, next);
        }
    }
    return result;
}
