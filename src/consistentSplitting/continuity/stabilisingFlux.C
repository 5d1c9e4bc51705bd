// SPDX-License-Identifier: GPL-3.0-or-later

#include "stabilisingFlux.H"

#include "positiveInverse.H"
#include "wallPotential.H"

namespace Foam
{
namespace
{

//- From zero, up to a length of four heights, towards one. In a shorter element
//  the viscous part of tau is a tighter bound than any wall.
scalar flatness(const elementSizes& sizes, const label e)
{
    return max(1 - sqr(4 * sizes.heights[e] / sizes.lengths[e]), scalar(0));
}

} // namespace
} // namespace Foam

Foam::stabilisingFlux::stabilisingFlux(
    const flowSpaces& spaces,
    const flowViscosity& viscosity,
    const momentumSources& sources,
    const flowBoundaries& boundaries)
    : spaces_(spaces), viscosity_(viscosity), sources_(sources),
      tau_(spaces.cells), size_(spaces.cells), lumpedSize_(spaces.pressure),
      response_(spaces.pressure), g_(spaces.pressure), term_(spaces.pressure)
{
    if (sources.hasLinearPart())
    {
        force_.emplace(spaces.cells);
        drag_.emplace(spaces.cells);
    }

    const elementSizes& sizes = spaces.sizes;
    bool anyFlat = false;
    forAll(sizes.heights, e)
    {
        anyFlat = anyFlat || flatness(sizes, e) > 0;
    }
    if (!onAnyRank(anyFlat))
    {
        return;
    }

    const feScalarField g =
        wallPotential(spaces, facetsOf(boundaries.roles().dirichlet));
    wallDrag_.resize(sizes.heights.size());
    forAll(wallDrag_, e)
    {
        const scalar mean = average(scalarField(g, spaces.pressure.nodes(e)));
        wallDrag_[e] =
            flatness(sizes, e) / max(mean, sqr(sizes.heights[e]) / 12);
    }
}

Foam::symmTensor Foam::stabilisingFlux::tauIn(
    const label e, const elementFlow& convecting) const
{
    symmTensor E = spaces_.sizes.extents[e];
    E.zz() =
        spaces_.mesh.cellDim() == 2 ? sqr(spaces_.sizes.heights[e]) : E.zz();

    // With these factors, and T = 2 tau, the flux of the roughest pressure is
    // about half of what the velocity would have if it could answer to it
    const scalar nu = viscosity_.againstDivergence(e);
    const scalar mu = 24 * nu + 4 * convecting.speed[e] * convecting.length[e];
    const scalar drag = 2 * mag(sources_.sum().dragIn(e))
        + (wallDrag_.empty() ? 0 : nu * wallDrag_[e]);

    // That is 1/tau = mu/E + drag
    const symmTensor free = E / (mu + ROOTVSMALL);
    return drag > 0 ? symm(free & positiveInverse(symmTensor::I + drag * free))
                    : free;
}

void Foam::stabilisingFlux::prepare(
    const scalar rate, const elementFlow& convecting)
{
    scalarField sizes(spaces_.mesh.nElements());
    tau_.set(
        [&](const label e)
        {
            const symmTensor tau = tauIn(e, convecting);
            sizes[e] = magSqr(tau / tr(tau)) * tr(tau);
            return tensor(tau);
        });
    size_.set([&](const label e) { return sizes[e]; });

    if (force_)
    {
        force_->set([&](const label e)
                    { return sources_.sum().zoneForceIn(e); });
        drag_->set([&](const label e)
                   { return tensor(symm(sources_.sum().dragIn(e))); });
    }

    lumpedSize_.setZero();
    fe::addTested(
        spaces_.cells,
        lumpedSize_,
        [this](const auto& q) { return fe::source(q(size_)); });
    lumpedSize_.sumShares();

    forAll(response_, node)
    {
        const scalar time =
            2 * lumpedSize_[node] / spaces_.pressureVolumes[node];
        response_[node] = 1 / (1 + rate * time);
    }
}

template<class Gradient, class... Fields>
void Foam::stabilisingFlux::findTerm(
    const Gradient& gradientOf, const Fields&... fields)
{
    g_.setZero();
    fe::addTested(
        spaces_.cells,
        g_,
        [&](const auto& q, const auto&... jets)
        { return fe::source(q(size_) * gradientOf(q, jets...)); },
        fields...);
    g_.sumShares();
    forAll(response_, node)
    {
        g_.put(node, g_.get(node) / lumpedSize_[node]);
    }

    term_.setZero();
    fe::addTested(
        spaces_.cells,
        term_,
        [&](const auto& q, const auto& g, const auto&... jets) {
            return fe::flux(fe::dot(q(tau_), gradientOf(q, jets...) - g.value));
        },
        fe::valueOnly{g_},
        fields...);
}

void Foam::stabilisingFlux::addTo(
    feScalarField& imbalance,
    const feVectorField& U,
    const feScalarField& p,
    const feScalarField& old)
{
    if (force_)
    {
        findTerm(
            [this](const auto& q, const auto& f, const auto& u)
            { return f.grad - q(*force_) + fe::dot(q(*drag_), u.value); },
            p,
            fe::valueOnly{U});
    }
    else
    {
        findTerm([](const auto&, const auto& f) { return f.grad; }, p);
    }

    forAll(imbalance, node)
    {
        imbalance[node] -=
            response_[node] * term_[node] + (1 - response_[node]) * old[node];
    }
}
