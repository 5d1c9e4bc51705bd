// SPDX-License-Identifier: GPL-3.0-or-later

#include "continuityEquation.H"

Foam::continuityEquation::continuityEquation(
    const flowSpaces& spaces,
    const flowViscosity& viscosity,
    const momentumSources& sources,
    const flowBoundaries& boundaries)
    : spaces_(spaces), boundaries_(boundaries), old_(spaces.pressure)
{
    if (spaces.velocity.order() == 1)
    {
        equalOrder_.emplace(spaces, viscosity, sources, boundaries);
    }
}

Foam::symmTensorField Foam::continuityEquation::pressureFlux(
    const elementFlow& convecting) const
{
    symmTensorField tau(spaces_.mesh.nElements(), Zero);
    for (label e = 0; e < tau.size() && equalOrder_; ++e)
    {
        tau[e] = equalOrder_->tauIn(e, convecting);
    }
    return tau;
}

void Foam::continuityEquation::prepare(
    const scalar rate,
    const feVectorField& oldU,
    const elementFlow& convecting,
    const bool lags)
{
    old_.setZero();
    boundaries_.addInflow(old_, oldU);
    old_ /= rate;

    if (equalOrder_)
    {
        equalOrder_->prepare(lags ? rate : 0, convecting);
    }
}

void Foam::continuityEquation::findOldImbalance(feScalarField& imbalance) const
{
    imbalance.set(1, old_);
    if (equalOrder_)
    {
        imbalance *= equalOrder_->response();
    }
}

void Foam::continuityEquation::findImbalance(
    const feVectorField& U, const feScalarField& p, feScalarField& imbalance)
{
    imbalance.setZero();
    boundaries_.addInflow(imbalance, U);
    if (equalOrder_)
    {
        equalOrder_->addTo(imbalance, U, p, old_);
    }

    // No pressure can mend given velocities that do not balance
    if (boundaries_.closed())
    {
        spaces_.removeSum(imbalance);
    }
    imbalance.sumToOwners();
    std::fill(imbalance.begin() + imbalance.nOwned(), imbalance.end(), 0.0);
}
