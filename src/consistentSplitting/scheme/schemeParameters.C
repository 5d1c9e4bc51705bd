// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeParameters.H"

namespace Foam
{
namespace
{

//- Move a value only when it is off by a factor, so that preconditioners last
void follow(scalar& value, const scalar wanted, const scalar negligible)
{
    if (value + negligible < (wanted + negligible) / 1.4
        || value + negligible > (wanted + negligible) * 1.4)
    {
        value = wanted;
    }
}

} // namespace
} // namespace Foam

Foam::schemeParameters::schemeParameters(
    const schemeControls& controls, const flowSpaces& spaces)
    : controls_(controls), spaces_(spaces)
{
}

void Foam::schemeParameters::chooseAlpha(const scales& flow)
{
    const scalar V = dataSpeed();
    const scalar L = spaces_.length();
    const scalar pressure = V * (V + flow.nu / L + flow.drag * L);
    const scalar energy =
        pressure * spaces_.volume * (1 + 10 * flow.deltaT * V / L);

    state_.alpha = energy > ROOTVSMALL ? 0.1 / energy : 0;
}

void Foam::schemeParameters::chooseGamma(const scales& flow)
{
    const auto [nu, U, drag, deltaT] = flow;
    const scalar L = spaces_.length();
    const scalar h = spaces_.cellSize;

    // Enough to keep the explicit pressure stable at a large step
    const scalar convective = (controls_.steady ? 0.2 : 0.35) * sqr(U) * deltaT;

    if (!controls_.leray)
    {
        // Grad-div alone must keep the mass. Linear elements lock under that.
        const scalar wanted =
            convective + (controls_.equalOrder() ? 10 * nu : 100 * nu + U * L);
        follow(state_.gammaNu, wanted, 0);
        state_.projectedGammaNu = 0;
        return;
    }

    const scalar plain = min(convective, 0.25 * U * h);
    follow(state_.gammaNu, 0.5 * nu + plain, 0);

    // The Leray term is too slow for a step over which viscosity crosses many
    // cells, or in which a porous drag acts many times over
    const bool uzawa = controls_.steady && !controls_.equalOrder();
    const scalar viscous =
        uzawa ? 0 : nu * std::clamp(4 * (nu * deltaT / sqr(h) - 1), 0.0, 100.0);
    const scalar porous = max(drag - 3 / deltaT, scalar(0)) * sqr(L);

    follow(
        state_.projectedGammaNu,
        convective - plain + viscous + porous,
        state_.gammaNu);
}

void Foam::schemeParameters::update(const scales& flow)
{
    chooseAlpha(flow);
    state_.alpha = controls_.alpha.value_or(state_.alpha);

    if (controls_.gamma)
    {
        state_.gammaNu = *controls_.gamma * flow.nu;
        state_.projectedGammaNu = 0;
    }
    else
    {
        chooseGamma(flow);
    }
}
