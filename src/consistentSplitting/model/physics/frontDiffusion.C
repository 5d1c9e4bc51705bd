// SPDX-License-Identifier: GPL-3.0-or-later

#include "frontDiffusion.H"

namespace Foam
{
namespace
{

//- A push of one adds these shares of r, and of 1/tau. Half of the first takes
//  a third more solves, and half of the second leaves a front no sharper.
constexpr scalar growth = 0.2;
constexpr scalar seed = 0.04;

//- Of the slack. With the first a stirred vessel needs one solve a step, and
//  with the second four. With the second a steady mixer has half the false
//  diffusion.
constexpr scalar transientAim = 0.2;
constexpr scalar steadyAim = 0.4;

//- Beyond this an element is flat, and its matrix would only lose digits
constexpr scalar mostRate = 1e3;

} // namespace
} // namespace Foam

Foam::frontDiffusion::frontDiffusion(
    const flowSpaces& spaces,
    const streamlineWeights& upwind,
    const bool steady)
    : spaces_(spaces), upwind_(upwind), steady_(steady),
      rates_(spaces.mesh.nElements(), Zero), oldRates_(rates_),
      tensors_(spaces.cells), overshoots_(rates_), eases_(rates_.size(), 1.0),
      falls_(rates_.size(), false)
{
}

Foam::symmTensor Foam::frontDiffusion::tensorIn(const label element) const
{
    return 3 * rates_[element] / sqr(scalar(spaces_.velocity.order()))
        * upwind_.covariances()[element];
}

void Foam::frontDiffusion::setTensors()
{
    tensors_.set([this](const label e) { return tensor(tensorIn(e)); });
}

Foam::scalar Foam::frontDiffusion::findOvershoot(
    const feScalarField& s,
    const localMeans& means,
    const valueRange& bounds,
    const scalar scale)
{
    // The ripple of a jump stays below this. At the corner of a moving lid, a
    // spike grew to twice as much with its mean in bounds.
    constexpr scalar mostRipple = 0.5;

    feScalarField around(spaces_.vertices);
    forAll(overshoots_, e)
    {
        overshoots_[e] =
            max(valueRange::atNodes(means(), e).beyond(bounds),
                valueRange::atNodes(s, e).beyond(bounds) * slack / mostRipple)
            / scale;
        for (const label vertex : spaces_.vertices.nodes(e))
        {
            around[vertex] = max(around[vertex], overshoots_[e]);
        }
    }
    around.maxShares();

    // An element that has become flat can only spread what is too much. The
    // front beside it must take that back, or a step needs ten times the
    // solves.
    constexpr scalar ofNeighbour = 0.6;
    forAll(overshoots_, e)
    {
        for (const label vertex : spaces_.vertices.nodes(e))
        {
            overshoots_[e] = max(overshoots_[e], ofNeighbour * around[vertex]);
        }
    }
    return maxOverRanks(max(overshoots_));
}

Foam::scalar Foam::frontDiffusion::pushIn(const label element) const
{
    return std::clamp(overshoots_[element], 0.0, 2 * slack)
        / ((steady_ ? steadyAim : transientAim) * slack)
        - 1;
}

void Foam::frontDiffusion::raise(
    const scalar rate, const scalarField& crossings)
{
    forAll(rates_, e)
    {
        const scalar own = rate + crossings[e];
        rates_[e] +=
            max(pushIn(e), scalar(0)) * (growth * rates_[e] + seed * own);
        rates_[e] = min(rates_[e], mostRate * own);
    }
    setTensors();
}

void Foam::frontDiffusion::findUnrest(
    const scalarField& change, const scalar rate, const scalarField& crossings)
{
    // A passing front changes the field by over the first share of its range in
    // a time tau. In a long step the whole field answers a push at once, by up
    // to the second: at 0.3 a steady mixer did not settle.
    constexpr scalar passing = 0.05;
    constexpr scalar answering = 0.5;

    // The times tau, or the long steps, for which a front is remembered
    constexpr scalar memory = 20;

    // Raises from zero give too much downstream, where what is given upstream
    // would do. So many iterations take that back.
    constexpr scalar nThawing = 12;

    // The largest change over those shares, and the longest step
    scalar largest[2] = {0, 0};
    forAll(rates_, e)
    {
        if (rates_[e] > 0 && crossings[e] > 0)
        {
            const scalar length = crossings[e] / (rate + crossings[e]);
            const scalar usual = length * max(passing, answering * sqr(length));
            largest[1] = max(largest[1], length);
            for (const label node : spaces_.velocity.nodes(e))
            {
                largest[0] = max(largest[0], mag(change[node]) / usual);
            }
        }
    }
    maxOverRanks(largest, 2);

    const scalar kept = steady_ ? thaw_ : unrest_ * (1 - largest[1] / memory);
    unrest_ = max(sqr(min(largest[0], scalar(1))), kept);
    thaw_ = max(thaw_ - 1 / nThawing, scalar(0));
}

void Foam::frontDiffusion::noteTurn(const label element, const scalar length)
{
    // The field answers r late, so a fall that an overshoot has followed was
    // too fast. Without this, a heated zone's outflow swung by 5% for ever. It
    // is forgotten in so many times tau.
    constexpr scalar memory = 300;

    const scalar push = pushIn(element);
    scalar& ease = eases_[element];
    ease *= push > 0 && falls_[element] ? 0.5 : 1;
    ease += (1 - ease) * length / memory;
    falls_[element] = push < 0 && (falls_[element] || rates_[element] > 0);
}

void Foam::frontDiffusion::beginStep(
    const scalarField& change, const scalar rate, const scalarField& crossings)
{
    // A push counts whole in a step of a third of tau. At one for this a moving
    // front is a fifth wider.
    constexpr scalar pace = 3;

    findUnrest(change, rate, crossings);
    forAll(rates_, e)
    {
        const scalar own = rate + crossings[e] + ROOTVSMALL;
        const scalar length = crossings[e] / own;
        const scalar push = pushIn(e) * min(pace * length, scalar(1));
        const scalar least = seed * crossings[e];
        scalar& r = rates_[e];

        // A short step is always to forestall an overshoot. Behind a front, r
        // must go as fast as it has come.
        noteTurn(e, length);
        r += push > 0 ? push * max(unrest_, 1 - length) * (growth * r + least)
                      : push * unrest_ * eases_[e] * (2 * growth * r + least);

        // What a short step has needed beyond upwinding, it has needed once
        r = std::clamp(
            r, 0.0, crossings[e] * min(own / (rate + ROOTVSMALL), mostRate));
    }
    oldRates_ = rates_;
    setTensors();
}

void Foam::frontDiffusion::followFlow(const scalar change)
{
    drift_ += change;
    if (drift_ > mostDrift_ && change < slack)
    {
        // A field that acts on the flow moves that again by starting afresh
        mostDrift_ *= 2;
        drift_ = 0;
        thaw_ = 1;
        clear();
    }
}

void Foam::frontDiffusion::undoRaises()
{
    rates_ = oldRates_;
    setTensors();
}

void Foam::frontDiffusion::clear()
{
    oldRates_ = 0;
    overshoots_ = 0;
    unrest_ = 0;
    eases_ = 1;
    falls_ = false;
    undoRaises();
}
