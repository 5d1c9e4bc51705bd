// SPDX-License-Identifier: GPL-3.0-or-later

#include "profileFlux.H"

#include "shapeTable.H"

namespace Foam
{
namespace
{

//- Gauss's rule and Simpson's, from 0 to 1
constexpr scalar rulePlaces[2][3] = {
    {0.1127016653792583, 0.5, 0.8872983346207417}, {0, 0.5, 1}};
constexpr scalar ruleWeights[2][3] = {
    {5.0 / 18, 8.0 / 18, 5.0 / 18}, {1.0 / 6, 4.0 / 6, 1.0 / 6}};

} // namespace
} // namespace Foam

Foam::profileFlux::profileFlux(
    const feMesh& mesh, const UList<feMesh::facet>& facets)
    : mesh_(mesh), facets_(facets)
{
    forAll(facets_, i)
    {
        whole_.pieces.push_back({i, 0, 0, 1});
    }
    place(whole_);
}

void Foam::profileFlux::place(samples& at) const
{
    const bool onEdges = mesh_.cellDim() == 2;
    const label n = 2 * nPerRule();
    at.positions.resize(n * label(at.pieces.size()));
    at.areas.resize(at.positions.size());

    label sample = 0;
    for (const piece& p : at.pieces)
    {
        const feMesh::facet& f = facets_[p.facet];
        const referenceCell& cell = mesh_.reference(f.element);

        // A triangle is a square whose last side is a point
        const labelList& corners = cell.faces[f.face];
        const auto corner = [&](const label i)
        { return cell.vertices[corners[min(i, corners.size() - 1)]]; };

        List<point> xi(n);
        scalarList weights(n);
        forAll(xi, i)
        {
            const label rule = i / nPerRule();
            const label j = i % nPerRule() / 3;
            const scalar s = p.s + p.size * rulePlaces[rule][i % 3];
            const scalar t = onEdges ? 0 : p.t + p.size * rulePlaces[rule][j];

            const point low = corner(0) + s * (corner(1) - corner(0));
            const point high = corner(3) + s * (corner(2) - corner(3));
            const vector along =
                (1 - t) * (corner(1) - corner(0)) + t * (corner(2) - corner(3));

            // The map of a pyramid has no derivative at its tip
            xi[i] = low + min(t, 1 - 1e-9) * (high - low);
            weights[i] = p.size * ruleWeights[rule][i % 3]
                * (onEdges ? mag(along)
                           : p.size * ruleWeights[rule][j]
                           * mag(along ^ (high - low)));
        }

        const shapeTables shapes(cell, xi);
        const vector normal = cell.normal(f.face);
        forAll(xi, i)
        {
            const feMesh::mapping x = mesh_.map(f.element, shapes, i);
            at.positions[sample] = mesh_.plane().globalPosition(x.position);
            at.areas[sample++] = weights[i]
                * mesh_.plane().thickness(x.position)
                * mesh_.plane().toGlobal(cof(x.jacobian).T() & normal);
        }
    }
}

Foam::scalar Foam::profileFlux::operator()(
    const nodalExpression& profile, const scalar time, const scalar speed)
{
    constexpr scalar tolerance = 1e-4;
    const label n = nPerRule();
    const label nHalves = mesh_.cellDim() == 2 ? 2 : 4;

    scalar total = 0;
    for (const samples* at = &whole_; !at->pieces.empty(); at = &finer_)
    {
        values_.resize(at->positions.size());
        profile.evaluateUnchecked(
            at->positions, time, reinterpret_cast<scalar*>(values_.data()));

        halves_.clear();
        label i = 0;
        for (const piece& p : at->pieces)
        {
            // A profile may be undefined in a sliver along a wall
            scalar fluxes[2] = {0, 0};
            scalar area = 0;
            for (label k = 0; k < 2 * n; ++k, ++i)
            {
                if (at == &whole_ && k == n / 2)
                {
                    profile.check(at->positions[i], time, values_[i].v_);
                }
                fluxes[k / n] +=
                    isUsable(values_[i]) ? values_[i] & at->areas[i] : 0;
                area += k < n ? mag(whole_.areas[2 * n * p.facet + k]) : 0;
            }

            const scalar share = nHalves == 2 ? p.size : sqr(p.size);
            if (mag(fluxes[0] - fluxes[1]) <= tolerance * speed * area
                || share < 10 * tolerance)
            {
                total += fluxes[0];
                continue;
            }
            for (label half = 0; half < nHalves; ++half)
            {
                const scalar size = p.size / 2;
                halves_.push_back(
                    {p.facet,
                     p.s + (half % 2 == 0 ? 0 : size),
                     p.t + (half < 2 ? 0 : size),
                     size});
            }
        }
        finer_.pieces = halves_;
        place(finer_);
    }
    return total;
}
