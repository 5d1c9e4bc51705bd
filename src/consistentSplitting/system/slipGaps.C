// SPDX-License-Identifier: GPL-3.0-or-later

#include "slipGaps.H"

#include "meanAndSlopes.H"
#include "wallPotential.H"

Foam::slipGaps::slipGaps(
    const flowSpaces& spaces, const flowBoundaries& boundaries)
{
    const patchRoles& roles = boundaries.roles();
    if (roles.slip.empty() && roles.symmetryPlanes.empty())
    {
        return;
    }

    List<feMesh::facet> facets = facetsOf(roles.slip);
    facets.append(facetsOf(roles.symmetryPlanes));
    const feScalarField g = wallPotential(spaces, facets);

    areas_.resize(spaces.mesh.nElements());
    slopes_.resize(areas_.size());
    meanAndSlopes(
        spaces.linearCells,
        g,
        spaces.sizes,
        [&](const label e, const scalar mean, const symmTensor& slopes)
        {
            // A gap of one element has no node inside
            areas_[e] =
                max(mean + tr(slopes) / 2, sqr(spaces.sizes.heights[e]) / 8);
            slopes_[e] = slopes;
        });
}

Foam::scalar Foam::slipGaps::share(
    const label element, const scalar M, const scalar nu) const
{
    return areas_.empty() ? 1 : min(areas_[element] / (nu * M), scalar(1));
}

Foam::symmTensor Foam::slipGaps::resistance(
    const label element, const scalar M, const scalar nu) const
{
    // The viscous part of a correction answers a pressure that varies across
    // the gap, so the rest need only be small beside it. From 2 to 10 serve.
    constexpr scalar margin = 4;

    const scalar excess = 1 / (margin * share(element, M, nu)) - 1;
    return excess > 0 ? excess / M * slopes_[element] / areas_[element]
                      : symmTensor(Zero);
}
