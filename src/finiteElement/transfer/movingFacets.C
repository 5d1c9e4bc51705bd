// SPDX-License-Identifier: GPL-3.0-or-later

#include "instructionSet.H"
#include "laneSlice.H"
#include "movingFacets.H"
#include "quadratureRule.H"

Foam::movingFacets::movingFacets(const feSpace& space) : space_(space)
{
    for (const feMesh::facet& f : space.mesh().facets())
    {
        group& own = groups_[{space.mesh().reference(f.element).shape, f.face}];
        if (own.entries.empty())
        {
            makeTable(f, own);
        }
        own.nodes.append(space.nodes(f));
        own.meshFaces.append(f.meshFace);
    }
}

void Foam::movingFacets::makeTable(const feMesh::facet& f, group& own) const
{
    const referenceCell& cell = space_.mesh().reference(f.element);
    const labelList& corners = cell.faces[f.face];
    const vector first = cell.vertices[corners[1]] - cell.vertices[corners[0]];
    const vector second = cell.dim == 2
        ? vector(0, 0, 1)
        : vector(cell.vertices[corners.last()] - cell.vertices[corners[0]]);
    const scalar area = (first ^ second) & cell.normal(f.face);

    const lagrangeElement& element = space_.element(f.element);
    const quadratureRule rule =
        quadratureRule::onFace(cell, f.face, 2 * space_.order());
    const shapeTable shapes(element, rule.points);

    own.nNodes = element.faceNodes(f.face).size();
    forAll(rule.weights, q)
    {
        for (const label i : element.faceNodes(f.face))
        {
            const shapeTable::entry& shape = shapes[q][i];
            own.entries.push_back(
                {shape.value,
                 rule.weights[q] / area * shape.value,
                 first & shape.gradient,
                 second & shape.gradient});
        }
    }
}

template<int Width, int CellDim>
void Foam::movingFacets::addGroup(
    const group& own,
    const pointField& positions,
    const feVectorField& U,
    scalarField& fluxes) const
{
    using packed = typename fe::laneSlice<Width>::packed;
    constexpr int most = lagrangeElement::maxOrder + 1;
    packed x[most * most][3];
    packed u[most * most][CellDim];

    for (label start = 0; start < own.meshFaces.size(); start += Width)
    {
        const label size = min(label(Width), own.meshFaces.size() - start);
        for (int lane = 0; lane < Width; ++lane)
        {
            const label* nodes =
                &own.nodes[own.nNodes * (start + min(label(lane), size - 1))];
            for (label i = 0; i < own.nNodes; ++i)
            {
                // Offsets keep their digits far from the origin
                for (int c = 0; c < CellDim; ++c)
                {
                    x[i][c][lane] =
                        positions[nodes[i]][c] - positions[nodes[0]][c];
                    u[i][c][lane] = U.at(nodes[i])[c];
                }
                if constexpr (CellDim == 2)
                {
                    x[i][2][lane] = positions[nodes[i]].z();
                }
            }
        }

        packed total{};
        for (std::size_t k = 0; k < own.entries.size(); k += own.nNodes)
        {
            packed a[3]{};
            packed b[3]{};
            packed v[3]{};
            for (label i = 0; i < own.nNodes; ++i)
            {
                const entry& e = own.entries[k + i];
                for (int c = 0; c < CellDim; ++c)
                {
                    a[c] += e.first * x[i][c];
                    v[c] += e.weighted * u[i][c];
                    if constexpr (CellDim == 3)
                    {
                        b[c] += e.second * x[i][c];
                    }
                }
                if constexpr (CellDim == 2)
                {
                    b[2] += e.value * x[i][2];
                }
            }
            for (int c = 0; c < CellDim; ++c)
            {
                total += v[c]
                    * (a[(c + 1) % 3] * b[(c + 2) % 3]
                       - a[(c + 2) % 3] * b[(c + 1) % 3]);
            }
        }

        for (label lane = 0; lane < size; ++lane)
        {
            fluxes[own.meshFaces[start + lane]] += total[lane];
        }
    }
}

Foam::tmp<Foam::scalarField> Foam::movingFacets::fluxes(
    const feVectorField& U) const
{
    // In local coordinates; those of 2D elements have the thickness last
    const solutionPlane& plane = space_.mesh().plane();
    pointField positions(space_.positions());
    for (point& x : positions)
    {
        x = plane.toLocal(x);
        x.z() = plane.cellDim() == 2 ? plane.thickness(vector(x.x(), x.y(), 0))
                                     : x.z();
    }

    auto result = tmp<scalarField>::New(space_.mesh().mesh().nFaces(), Zero);
    scalarField& sums = result.ref();
    for (const auto& own : groups_)
    {
        fe::vectorised(
            [&](const auto width)
            {
                fe::withNumber<2, 3>(
                    int(plane.cellDim()),
                    [&](const auto dim)
                    { addGroup<width, dim>(own.second, positions, U, sums); });
            });
    }
    return result;
}
