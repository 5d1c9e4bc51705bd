// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeParameters.H"

Foam::schemeParameters::schemeParameters(
    const schemeControls& controls,
    const flowSpaces& spaces,
    const flowViscosity& viscosity)
    : controls_(controls), spaces_(spaces), viscosity_(viscosity),
      gammaNu_(spaces.mesh.nElements(), Zero)
{
}

void Foam::schemeParameters::followPapersGamma(
    const scalar speed, const scalar deltaT)
{
    // Grad-div alone must keep the explicit pressure stable, and keep the mass.
    // Linear elements would lock under as much as quadratic ones need.
    const scalar nu = viscosity_.mean();
    const scalar wanted = (controls_.steady ? 0.2 : 0.35) * sqr(speed) * deltaT
        + (controls_.equalOrder() ? 10 * nu : 100 * nu + speed * spaces_.side);

    // It moves only when it is well off, so that preconditioners last
    constexpr scalar slack = 1.4;
    if (state_.gammaNu < wanted / slack || state_.gammaNu > wanted * slack)
    {
        state_.gammaNu = wanted;
    }
}

void Foam::schemeParameters::chooseGamma(
    const elementFlow& convecting,
    const std::function<scalar()>& speed,
    const scalar deltaT)
{
    if (controls_.gamma)
    {
        gammaNu_ = state_.gammaNu = *controls_.gamma * viscosity_.mean();
    }
    else if (controls_.asInPaper)
    {
        followPapersGamma(speed(), deltaT);
        gammaNu_ = state_.gammaNu;
    }
    else
    {
        // Convection by an extrapolated u* is skew only through the term
        // div(u*) u/2, which feeds a divergence back. In a Fourier analysis of
        // Q2/Q1, half of U h damps it up to a Courant number of 3 for BDF2, and
        // of 1 for BDF3. The part in nu keeps the third order on coarse meshes,
        // which nu alone does not; 2 nu costs 1% at a re-entrant corner.
        // Linear elements would lock under as much.
        const scalar ofFlow = controls_.equalOrder() ? 0.25 : 0.5;
        const scalar ofNu = controls_.equalOrder() ? 0 : 1.5;

        scalar largest = 0;
        forAll(gammaNu_, e)
        {
            // The flat cells of a RAS boundary layer would lock, and their
            // iterations settle ten times better with the mean of both sizes
            const scalar along = convecting.length[e];
            const scalar size = controls_.physics.reynoldsAveraged
                ? std::sqrt(along * min(spaces_.sizes.heights[e], along))
                : along;
            gammaNu_[e] =
                ofFlow * convecting.speed[e] * size / spaces_.refinement()
                + ofNu * viscosity_.secant(e);
            largest = max(largest, gammaNu_[e]);
        }
        state_.gammaNu = maxOverRanks(largest);
    }
}

void Foam::schemeParameters::chooseAlpha(
    const elementFlow& convecting,
    const feScalarField& pStar,
    const mobility& M,
    const scalar heldForce,
    const bool driven)
{
    if (controls_.alpha || (!driven && state_.alpha > 0))
    {
        state_.alpha = controls_.alpha.value_or(state_.alpha);
        return;
    }

    scalar power = 0;
    fe::integrateItems<1>(
        spaces_.pressureCells,
        [](const auto&, const auto& p) { return fe::dot(p.grad, p.grad); },
        [&](const label e, const auto& total)
        {
            power +=
                M[e] * (total[0] + spaces_.sizes.volumes[e] * sqr(heldForce))
                + spaces_.sizes.volumes[e] * sqr(convecting.speed[e]) / M[e];
        },
        pStar);

    // The paper's values are about this share of one over the energy
    constexpr scalar share = 0.01;
    const scalar energy = sumOverRanks(power) / M.rate();
    if (energy > ROOTVSMALL
        && (state_.alpha == 0 || state_.alpha * energy > share))
    {
        state_.alpha = share / energy;
    }
}
