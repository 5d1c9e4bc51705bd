// SPDX-License-Identifier: GPL-3.0-or-later

#include "convectingVelocity.H"

namespace Foam
{
namespace
{

//- The gain times the crossings that grad-div damps, by Fourier analysis
constexpr scalar damped = 4.5;

} // namespace
} // namespace Foam

Foam::convectingVelocity::convectingVelocity(flowSystem& flow)
    : flow_(flow), rates_(flow.spaces().mesh.nElements())
{
}

void Foam::convectingVelocity::findRates(const elementFlow& flow)
{
    // The momentum that enters through an open patch acts on the layer of its
    // nodes alone. u* is unstable there from a third of the usual step on.
    constexpr scalar atInflow = 4;

    rates_ = flow.crossingRate;
    const feMesh& mesh = flow_.spaces().mesh;
    for (const feMesh::facet& f : flow_.boundaries().open().faces().facets())
    {
        const label e = f.element;
        if ((flow.velocity[e]
             & mesh.plane().toLocal(mesh.mesh().faceAreas()[f.meshFace]))
            < 0)
        {
            rates_[e] = atInflow * flow.crossingRate[e];
        }
    }
}

Foam::scalar Foam::convectingVelocity::shareOfThirdOrder(const scalar deltaT)
{
    // The third order adds four to the gain of three. It is not needed, so it
    // keeps within half of the bound, for BDF2's mobility in open fluid.
    findRates(flow_.solved());
    const scalar crossings = maxOverRanks(max(rates_)) * deltaT / 1.5;
    return std::clamp((damped / 2 / (crossings + SMALL) - 3) / 4, 0.0, 1.0);
}

bool Foam::convectingVelocity::findShares(const elementFlow& flow)
{
    // Swirl crosses no element, but its waves grow under u* from about this
    // turn in the time M on
    constexpr scalar mostTurn = 0.25;

    findRates(flow);
    const scalar gain = (1 << flow_.history()[0].order) - 1;
    forAll(rates_, e)
    {
        const scalar turning =
            flow.turningRate.empty() ? 0 : flow.turningRate[e];
        const scalar length = flow_.fluidMobility()[e]
            * max(gain * rates_[e] / damped, turning / mostTurn);
        rates_[e] = length;
    }

    // The limit is that of even cells. Between short and long ones, on
    // polyhedra, u* grew at three quarters of it, and islands of explicit flow
    // keep an iteration from settling. So the limit falls everywhere by as much
    // as the step exceeds it anywhere.
    const scalar longest = maxOverRanks(max(rates_));
    const scalar margin = max(longest, scalar(1));
    for (scalar& rate : rates_)
    {
        rate = std::clamp(margin * rate - 1, 0.0, 1.0);
    }
    return longest > 1;
}

void Foam::convectingVelocity::spreadShares(const scalar least)
{
    const feSpace& space = flow_.spaces().velocity;
    if (!work_)
    {
        work_.emplace(workspace{feScalarField(space), flow_.U(), flow_.U()});
    }
    if (!std::exchange(isImplicit_, true))
    {
        work_->extrapolated.set(1, flow_.star().U);
    }

    work_->shares.scalarField::operator=(least);
    forAll(rates_, e)
    {
        for (const label node : space.nodes(e))
        {
            work_->shares[node] = max(work_->shares[node], rates_[e]);
        }
    }
    work_->shares.maxShares();
}

void Foam::convectingVelocity::aimAt(
    const feVectorField& U, const scalar factor)
{
    forAll(work_->shares, node)
    {
        const vector start = work_->extrapolated.get(node);
        work_->target.put(
            node, start + factor * work_->shares[node] * (U.get(node) - start));
    }
}

void Foam::convectingVelocity::begin(const scalar least)
{
    mayIterate_ = true;
    isImplicit_ = false;
    speeds_ = sumOverRanks(sum(flow_.convecting().speed));
    if (!findShares(flow_.convecting()) && least == 0)
    {
        return;
    }
    spreadShares(least);

    // If the last two changes of U point apart, the steps do not follow the
    // flow, and its last level is the better guess: in part from 26 degrees on,
    // and wholly from 46
    const timeHistory& history = flow_.history();
    const scalar kept = std::clamp(5 * (history.alignment(1) - 0.7), 0.0, 1.0);
    if (kept < 1)
    {
        history.dampPressure(flow_.star(), kept);
        aimAt(history[1].U, 1 - kept);
        flow_.star().U.set(1, work_->target);
    }
    flow_.takeConvecting();
}

void Foam::convectingVelocity::checkStart()
{
    if (mayIterate_ && sumOverRanks(sum(flow_.solved().speed)) > 2 * speeds_
        && findShares(flow_.solved()))
    {
        spreadShares(1);
    }
}

Foam::scalar Foam::convectingVelocity::findError(errorMeasure& measure)
{
    if (!isImplicit_)
    {
        return 0;
    }

    aimAt(flow_.U(), 1);
    scalarField& errors = measure.speeds();
    forAll(errors, e)
    {
        errors[e] = flow_.scales().distanceIn(e, work_->target, flow_.star().U);
    }

    return weight * measure.ofSpeeds();
}
