// SPDX-License-Identifier: GPL-3.0-or-later

#include "continuityEquation.H"

Foam::continuityEquation::continuityEquation(
    const flowSpaces& spaces,
    const flowViscosity& viscosity,
    const momentumSources& sources,
    const flowBoundaries& boundaries)
    : spaces_(spaces), boundaries_(boundaries), inflow_(spaces.pressure),
      pressure_(inflow_)
{
    if (spaces.velocity.order() == 1)
    {
        equalOrder_.emplace(spaces, viscosity, sources, boundaries);
    }
}

const Foam::feScalarField& Foam::continuityEquation::freePressure()
{
    if (held_ != nullptr)
    {
        pressure_.add(-heldShare_, *held_);
    }
    return pressure_;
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

void Foam::continuityEquation::setOld(
    const timeHistory& history,
    const extrapolation& star,
    feScalarField& imbalance)
{
    const auto makePartial = [this]
    { std::fill(inflow_.begin() + inflow_.nOwned(), inflow_.end(), 0.0); };

    if (equalOrder_)
    {
        const timeLevel& last = history[1];
        inflow_.set(1, last.flux);
        makePartial();
        pressure_.set(last.solvedPsi, last.pStar);
        pressure_.add(-1, last.lerayTerm);
        equalOrder_->setOld(last.U, freePressure(), inflow_);
    }
    // The old levels have no divergence only on their own meshes
    if (history.knowsCorrections() || spaces_.motion)
    {
        history.average(&timeLevel::imbalance, imbalance);
        return;
    }

    imbalance.setZero();
    boundaries_.addInflow(imbalance, star.oldU);
    imbalance /= star.rate;
    history.average(&timeLevel::flux, inflow_);
    makePartial();
    imbalance.add(-1, inflow_);
}

void Foam::continuityEquation::setOld(const timeLevel& last)
{
    if (equalOrder_)
    {
        inflow_.setZero();
        boundaries_.addInflow(inflow_, last.U);
        pressure_.set(last.psi, last.p);
        equalOrder_->setOld(last.U, freePressure(), inflow_);
    }
}

void Foam::continuityEquation::prepare(
    const scalar rate, const elementFlow& convecting)
{
    if (equalOrder_)
    {
        equalOrder_->prepare(rate, convecting);
    }
}

void Foam::continuityEquation::leaveOut(
    const feScalarField& held, const timeLevel& last)
{
    held_ = &held;
    heldShare_ = equalOrder_->bestShare(held, last.U, last.reported);
}

void Foam::continuityEquation::findFlux(
    const feScalarField& imbalance, feScalarField& flux) const
{
    if (equalOrder_)
    {
        flux.set(1, inflow_);
        flux.add(-1, imbalance);
        flux.sumShares();
    }
}

void Foam::continuityEquation::findImbalance(
    const timeLevel& level, const feScalarField& p, feScalarField& imbalance)
{
    inflow_.setZero();
    boundaries_.addInflow(inflow_, level.U);
    imbalance.set(1, inflow_);
    if (equalOrder_)
    {
        pressure_.set(1, p);
        pressure_.add(-1, level.lerayTerm);
        equalOrder_->addTo(imbalance, level.U, freePressure());
    }

    // No pressure can mend given velocities that do not balance
    if (boundaries_.closed())
    {
        spaces_.removeSum(imbalance);
    }
    imbalance.sumToUnknowns();
}
