// SPDX-License-Identifier: GPL-3.0-or-later

#include "continuityEquation.H"

Foam::continuityEquation::stabilisation::stabilisation(const flowSpaces& spaces)
    : values(spaces.mesh.nElements()), tau(spaces.cells),
      lumpedTau(spaces.pressure), response(spaces.pressure), g(spaces.pressure),
      term(spaces.pressure)
{
}

Foam::continuityEquation::continuityEquation(
    const flowSpaces& spaces,
    const flowViscosity& viscosity,
    const momentumSources& sources,
    const flowBoundaries& boundaries)
    : spaces_(spaces), viscosity_(viscosity), sources_(sources),
      boundaries_(boundaries), old_(spaces.pressure)
{
    if (spaces.velocity.order() == 1)
    {
        equalOrder_.emplace(spaces);
    }
}

void Foam::continuityEquation::setStabilisation(
    const scalar rate, const elementFlow& convecting)
{
    // With these factors, and T = 2 tau, the flux of the roughest pressure is
    // about half of what the velocity would have if it could answer to it
    stabilisation& s = *equalOrder_;
    forAll(s.values, e)
    {
        const scalar h = spaces_.sizes.heights[e];
        s.values[e] = 1
            / (24 * viscosity_.againstDivergence(e) / sqr(h)
               + 4 * convecting.speed[e] / h + 2 * mag(sources_.dragIn(e)));
    }
    s.tau.set([&s](const label e) { return s.values[e]; });

    s.lumpedTau.setZero();
    fe::addTested(
        spaces_.cells,
        s.lumpedTau,
        [&s](const auto& q) { return fe::source(q(s.tau)); });
    s.lumpedTau.sumShares();

    forAll(s.response, node)
    {
        s.response[node] = 1
            / (1
               + 2 * rate * s.lumpedTau[node] / spaces_.pressureVolumes[node]);
    }
}

void Foam::continuityEquation::prepare(
    const scalar rate, const feVectorField& oldU, const elementFlow& convecting)
{
    old_.setZero();
    boundaries_.addInflow(old_, oldU);
    old_ /= rate;

    if (equalOrder_)
    {
        setStabilisation(rate, convecting);
    }
}

void Foam::continuityEquation::findOldImbalance(feScalarField& imbalance) const
{
    imbalance.set(1, old_);
    if (equalOrder_)
    {
        imbalance *= equalOrder_->response;
    }
}

void Foam::continuityEquation::addStabilisation(
    const feScalarField& p, feScalarField& imbalance)
{
    stabilisation& s = *equalOrder_;

    s.g.setZero();
    fe::addTested(
        spaces_.cells,
        s.g,
        [&s](const auto& q, const auto& f)
        { return fe::source(q(s.tau) * f.grad); },
        p);
    s.g.sumShares();
    forAll(s.lumpedTau, node)
    {
        s.g.put(node, s.g.get(node) / s.lumpedTau[node]);
    }

    s.term.setZero();
    fe::addTested(
        spaces_.cells,
        s.term,
        [&s](const auto& q, const auto& f, const auto& g)
        { return fe::flux(q(s.tau) * (f.grad - g.value)); },
        p,
        fe::valueOnly{s.g});

    forAll(imbalance, node)
    {
        imbalance[node] -= s.response[node] * s.term[node]
            + (1 - s.response[node]) * old_[node];
    }
}

void Foam::continuityEquation::findImbalance(
    const feVectorField& U, const feScalarField& p, feScalarField& imbalance)
{
    imbalance.setZero();
    boundaries_.addInflow(imbalance, U);
    if (equalOrder_)
    {
        addStabilisation(p, imbalance);
    }

    // No pressure can mend given velocities that do not balance
    if (boundaries_.closed())
    {
        spaces_.removeSum(imbalance);
    }
    imbalance.sumToOwners();
    std::fill(imbalance.begin() + imbalance.nOwned(), imbalance.end(), 0.0);
}
