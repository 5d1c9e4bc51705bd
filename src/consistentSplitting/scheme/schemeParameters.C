// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeParameters.H"

Foam::schemeParameters::schemeParameters(
    const schemeControls& controls, const flowSpaces& spaces)
    : controls_(controls), spaces_(spaces)
{
}

Foam::scalar Foam::schemeParameters::gammaNuFor(
    const scalar nu, const scalar speed, const scalar deltaT) const
{
    // Enough to keep the explicit pressure stable at a large step
    const scalar stable = nu + 0.5 * sqr(speed) * deltaT;

    if (controls_.equalOrder())
    {
        // Linear elements lock under more
        return min(stable, nu + speed * spaces_.cellSize);
    }

    // Without the Leray term, only grad-div keeps the mass
    return stable + (controls_.leray ? 4 * nu : 100 * nu + speed * spaces_.length());
}

void Foam::schemeParameters::update(
    const scalar nu,
    const scalar speed,
    const scalar deltaT)
{
    const scalar V = dataSpeed();
    const scalar L = spaces_.length();
    const scalar energy = V * (V + nu / L) * (1 + deltaT * V / L) * spaces_.volume;
    state_.alpha = controls_.alpha.value_or(energy > ROOTVSMALL ? 0.1 / energy : 0);

    if (controls_.gamma)
    {
        state_.gammaNu = *controls_.gamma * nu;
        return;
    }

    const scalar wanted = gammaNuFor(nu, speed, deltaT);
    if (state_.gammaNu < 0.5 * wanted || state_.gammaNu > 2 * wanted)
    {
        state_.gammaNu = wanted;
    }
}
