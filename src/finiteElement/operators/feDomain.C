// SPDX-License-Identifier: GPL-3.0-or-later

#include "batchMap.H"
#include "feDomain.H"
#include "instructionSet.H"

namespace Foam
{
namespace
{

// Convection has degree 3k - 1 in a simplex and 3k on its faces. On squares
// and cubes it is not exact, and the faces take the cell's own points so that
// the errors cancel for a flow along the mesh lines. From order 3 on, that
// would double the points, so only the mass is exact. This keeps the order,
// and convection is skew under any rule.
quadratureRule ruleFor(
    const referenceCell& cell, const label face, const label order)
{
    if (order <= feDomain::atVertices)
    {
        return face < 0 ? quadratureRule::nearVertices(cell)
                        : quadratureRule::onFaceNodes(
                            lagrangeElement::of(cell, 1 - order), face);
    }

    const bool onSimplex =
        face >= 0 && (cell.faces[face].size() == 3 || cell.isSimplex());
    const label degree =
        order > 2 ? 2 * order : 3 * order - (onSimplex ? 0 : 1);
    return face < 0 ? quadratureRule::onCell(cell, degree)
                    : quadratureRule::onFace(cell, face, degree);
}

} // namespace
} // namespace Foam

Foam::feDomain::pattern::pattern(
    const feMesh& mesh,
    const referenceCell& cell,
    const label face,
    const label order)
    : cell_(cell), onCell_(face < 0 && order > atVertices),
      rule(ruleFor(cell, face, order)), shapes(cell, rule.points),
      jacobian(int(cell.dim), shapes.ofOrder(1))
{
    if (const std::optional<wedgeAxis>& axis = mesh.plane().axis())
    {
        spin_ = axis->angle() * axis->spin();
    }
}

const Foam::fe::batchBasis& Foam::feDomain::pattern::makeBasis(
    const label order) const
{
    return bases_[order - 1].emplace(
        lagrangeElement::of(cell_, order), rule, onCell_, spin_);
}

Foam::feDomain::feDomain(const feMesh& mesh, const label order)
    : mesh_(mesh), onFacets_(false)
{
    // A serial run has no messages to wait for
    const boolList onBorder =
        Pstream::parRun() ? mesh.onBorder() : boolList(mesh.nElements(), true);

    DynamicList<label> parts[2];
    for (const label element : mesh.sweep())
    {
        parts[int(onBorder[element])].append(element);
    }
    const label half = parts[0].size() / (2 * fe::nLanes) * fe::nLanes;

    addBatches(SubList<label>(parts[0], half), order);
    border_[0] = batches_.size();
    addBatches(parts[1], order);
    border_[1] = batches_.size();
    addBatches(SubList<label>(parts[0], parts[0].size() - half, half), order);
}

Foam::feDomain::feDomain(
    const feMesh& mesh, const UList<feMesh::facet>& facets, const label order)
    : mesh_(mesh), onFacets_(true), facets_(facets)
{
    addBatches(identity(facets.size()), order);
    border_[1] = batches_.size();
}

const Foam::feDomain::pattern& Foam::feDomain::patternOf(
    const label item, const label order)
{
    const label face = onFacets_ ? facets_[item].face : -1;
    const referenceCell& cell = mesh_.reference(elementOf(item));

    return patterns_.try_emplace({cell.shape, face}, mesh_, cell, face, order)
        .first->second;
}

void Foam::feDomain::addBatches(const labelUList& items, const label order)
{
    if (order > lagrangeElement::maxOrder
        || order < atNodes(lagrangeElement::maxOrder))
    {
        FatalErrorInFunction << "No quadrature for elements of order " << order
                             << ": use 1 to " << lagrangeElement::maxOrder
                             << exit(FatalError);
    }

    const std::size_t first = batches_.size();
    std::map<const pattern*, std::size_t> open;

    for (const label item : items)
    {
        const pattern* kind = &patternOf(item, order);
        if (open.count(kind) == 0 || batches_[open[kind]].size == fe::nLanes)
        {
            open[kind] = batches_.size();
            batches_.push_back(
                {kind, 0, nBatches(), nPoints_, {}, {}, {}, 0, false});
            nPoints_ += batches_.back().nPoints();
        }

        batch& b = batches_[open[kind]];
        std::fill(b.items + b.size, std::end(b.items), item);
        std::fill(b.elements + b.size, std::end(b.elements), elementOf(item));
        ++b.size;
    }

    findGeometry(first);
}

void Foam::feDomain::findGeometry(const std::size_t first)
{
    for (std::size_t i = first; i < batches_.size(); ++i)
    {
        batch& b = batches_[i];
        const auto has = [&b](const auto& property)
        { return std::any_of(b.elements, b.elements + b.size, property); };

        const bool curved = mesh_.plane().axis()
            || has([this](const label e) { return mesh_.isCurved(e); });
        if (!curved
            && !has([this](const label e) { return !mesh_.isAffine(e); }))
        {
            storeGeometry(b, 1);
        }
        else if (curved || onFacets_)
        {
            storeGeometry(b, b.nPoints());
        }
        else
        {
            storeVertices(b);
        }
    }
}

void Foam::feDomain::storeGeometry(batch& b, const int nPoints) const
{
    const int dim = int(mesh_.dim());
    const int stride = 1 + dim * (onFacets_ ? dim + 1 : dim);
    const vector normal = onFacets_
        ? mesh_.reference(b.elements[0]).normal(facets_[b.items[0]].face)
        : vector::zero;

    b.fromVertices = false;
    b.stride = nPoints > 1 ? stride : 0;
    b.geometry.resize(std::size_t(stride) * nPoints);

    const batchMap map(mesh_, b.elements, b.kind->shapes);
    fe::lanes mask{};
    for (int lane = 0; lane < b.size; ++lane)
    {
        mask.v[lane] = 1;
    }

    const auto store =
        [&](const auto Dim, const auto width, const int q, const int lane)
    {
        const fe::laneSlice<width> data(
            &b.geometry[std::size_t(q) * stride], lane);
        const auto jacobian = map.jacobian<Dim, width>(q, lane);
        const auto duals = fe::cofactors(jacobian);
        auto measure = fe::sumOver<Dim>(
            [&](const int c) { return jacobian[0][c] * duals[0][c]; });

        const auto reciprocal = 1 / measure;
        for (int i = 0; i < Dim * Dim; ++i)
        {
            data[1 + i] = reciprocal * duals[i % Dim][i / Dim];
        }

        if (onFacets_)
        {
            const auto area = fe::generate<Dim>(
                [&](const int i)
                {
                    return fe::sumOver<Dim>(
                        [&](const int j) { return normal[j] * duals[j][i]; });
                });
            measure = fe::sumOver<Dim>([&](const int i)
                                       { return area[i] * area[i]; });
            for (int k = 0; k < width; ++k)
            {
                measure[k] = std::sqrt(measure[k]);
            }
            for (int i = 0; i < Dim; ++i)
            {
                data[1 + Dim * Dim + i] = area[i] / measure;
            }
        }
        data[0] = fe::laneSlice<width>(&mask, lane)[0] * measure;
    };

    fe::vectorised(
        [&](const auto width)
        {
            for (int k = 0; k < nPoints * fe::nLanes; k += width)
            {
                fe::withNumber<2, 3>(
                    dim,
                    [&](const auto Dim)
                    { store(Dim, width, k / fe::nLanes, k % fe::nLanes); });
            }
        });
}

void Foam::feDomain::storeVertices(batch& b) const
{
    constexpr int n = fe::jacobianKernel::maxVertices;
    b.fromVertices = true;
    b.geometry.resize(1 + n * mesh_.dim());

    for (int lane = 0; lane < fe::nLanes; ++lane)
    {
        b.geometry[0].v[lane] = lane < b.size ? 1 : 0;
        const feMesh::cornerList offsets = mesh_.offsets(b.elements[lane]);
        forAll(offsets, corner)
        {
            for (int c = 0; c < mesh_.dim(); ++c)
            {
                b.geometry[1 + n * c + corner].v[lane] = offsets[corner][c];
            }
        }
    }
}

Foam::feDomain::batchRange Foam::feDomain::batches(const sweepPart part) const
{
    const std::size_t starts[] = {0, border_[0], border_[1], batches_.size()};
    const bool whole = part == sweepPart::whole;
    return {
        batches_.data() + (whole ? 0 : starts[int(part)]),
        batches_.data() + starts[whole ? 3 : int(part) + 1]};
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
