// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeParameters.H"

Foam::schemeParameters::schemeParameters(
    const schemeControls& controls, const flowSpaces& spaces)
    : controls_(controls), volume_(spaces.volume), length_(spaces.length()),
      cellSize_(
          length_
          / std::pow(
              sumOverRanks(spaces.mesh.mesh().nCells()),
              1.0 / spaces.mesh.dim()))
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
        return min(stable, nu + speed * cellSize_);
    }

    // Without the Leray term, only grad-div keeps the mass
    return stable + (controls_.leray ? 4 * nu : 100 * nu + speed * length_);
}

void Foam::schemeParameters::update(
    const scalar nu,
    const scalar dataSpeed,
    const scalar speed,
    const scalar deltaT)
{
    dataSpeed_ = max(dataSpeed_, dataSpeed);
    const scalar energy = dataSpeed_ * (dataSpeed_ + nu / length_) * volume_;
    alpha_ = controls_.alpha.value_or(energy > ROOTVSMALL ? 0.1 / energy : 0);

    if (controls_.gamma)
    {
        gammaNu_ = *controls_.gamma * nu;
        return;
    }

    const scalar wanted = gammaNuFor(nu, speed, deltaT);
    if (gammaNu_ < 0.5 * wanted || gammaNu_ > 2 * wanted)
    {
        gammaNu_ = wanted;
    }
}
