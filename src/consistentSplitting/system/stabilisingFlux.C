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
      boundaries_(boundaries), tau_(spaces.cells), prompt_(spaces.cells),
      size_(spaces.cells), lumpedSize_(spaces.pressure),
      response_(spaces.pressure), counts_(spaces.elementCounts()),
      g_(spaces.pressure), known_(spaces.pressure)
{
    if (sources.hasLinearPart())
    {
        force_.emplace(spaces.cells);
        drag_.emplace(spaces.cells);
    }

    findWallDrag();
}

void Foam::stabilisingFlux::findWallDrag()
{
    shapes_.take();
    wallDrag_.clear();

    const elementSizes& sizes = spaces_.sizes;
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
        wallPotential(spaces_, facetsOf(boundaries_.roles().dirichlet));
    wallDrag_.resize(sizes.heights.size());
    forAll(wallDrag_, e)
    {
        const scalar mean = average(scalarField(g, spaces_.pressure.nodes(e)));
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
    // As for the mobility, whose part this plays
    constexpr scalar allowed = 0.2;
    if (shapes_.isOff(allowed))
    {
        findWallDrag();
    }

    scalarField sizes(spaces_.mesh.nElements());
    symmTensorField taus(sizes.size());
    response_.setZero();
    forAll(taus, e)
    {
        taus[e] = tauIn(e, convecting);
        sizes[e] = magSqr(taus[e] / tr(taus[e])) * tr(taus[e]);
        for (const label node : spaces_.pressure.nodes(e))
        {
            response_[node] = max(response_[node], sizes[e]);
        }
    }
    response_.maxShares();
    divide(response_, 1.0, 1 + 2 * rate * response_);

    tau_.set([&](const label e) { return tensor(taus[e]); });
    prompt_.set(
        [&](const label e) -> tensor
        {
            return rate > 0
                ? taus[e] & positiveInverse(symmTensor::I + 2 * rate * taus[e])
                : tensor(taus[e]);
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
}

template<class Work>
void Foam::stabilisingFlux::withGradient(
    const feVectorField& U, const feScalarField& p, const Work& work) const
{
    if (force_)
    {
        work(
            [this](const auto& q, const auto& f, const auto& u)
            { return f.grad - q(*force_) + fe::dot(q(*drag_), u.value); },
            p,
            fe::valueOnly{U});
    }
    else
    {
        work([](const auto&, const auto& f) { return f.grad; }, p);
    }
}

void Foam::stabilisingFlux::findMeanGradient(
    const feVectorField& U, const feScalarField& p)
{
    g_.setZero();
    withGradient(
        U,
        p,
        [this](const auto& gradientOf, const auto&... fields)
        {
            fe::addTested(
                spaces_.cells,
                g_,
                [&](const auto& q, const auto&... jets)
                { return fe::source(q(size_) * gradientOf(q, jets...)); },
                fields...);
        });
    g_.sumShares();
    forAll(lumpedSize_, node)
    {
        g_.put(node, g_.get(node) / lumpedSize_[node]);
    }
}

void Foam::stabilisingFlux::addTerm(
    const scalar factor,
    const elementTensorField& tau,
    const feVectorField& U,
    const feScalarField& p,
    feScalarField& sum) const
{
    withGradient(
        U,
        p,
        [&](const auto& gradientOf, const auto&... fields)
        {
            fe::addTested(
                spaces_.cells,
                sum,
                [&](const auto& q, const auto& g, const auto&... jets)
                {
                    return fe::flux(
                        factor
                        * fe::dot(q(tau), gradientOf(q, jets...) - g.value));
                },
                fe::valueOnly{g_},
                fields...);
        });
}

void Foam::stabilisingFlux::takeShare(feScalarField& lag) const
{
    lag.sumToUnknowns();
    feScalarField each(lag);
    each /= counts_;
    each.updateGhosts();

    const scalar least = gMin(response_);
    lag *= least;
    for (const label e : spaces_.mesh.sweep())
    {
        const SubList<label> nodes = spaces_.pressure.nodes(e);
        scalar share = 1;
        scalar mean = 0;
        for (const label node : nodes)
        {
            share = min(share, response_[node]);
            mean += each[node] / nodes.size();
        }
        for (const label node : nodes)
        {
            lag[node] += (share - least) * (each[node] - mean);
        }
    }
}

Foam::scalar Foam::stabilisingFlux::bestShare(
    const feScalarField& part, const feVectorField& U, const feScalarField& p)
{
    const auto productWith = [&](const feScalarField& pressure)
    {
        feScalarField flux(spaces_.pressure);
        findMeanGradient(U, pressure);
        addTerm(1, tau_, U, pressure, flux);
        return sumOverRanks(flux.localProduct(part));
    };

    feScalarField rest(p);
    rest.add(-1, part);
    const scalar ofWhole = productWith(p);
    const scalar ofPart = ofWhole - productWith(rest);
    return ofPart > 0 ? std::clamp(ofWhole, 0.0, ofPart) / ofPart : 0;
}

void Foam::stabilisingFlux::setOld(
    const feVectorField& U, const feScalarField& p, const feScalarField& inflow)
{
    findMeanGradient(U, p);
    known_.setZero();
    addTerm(1, tau_, U, p, known_);
    known_.add(-1, inflow);
    takeShare(known_);
    known_.add(1, inflow);
    addTerm(-1, prompt_, U, p, known_);
}

void Foam::stabilisingFlux::addTo(
    feScalarField& imbalance, const feVectorField& U, const feScalarField& p)
{
    findMeanGradient(U, p);
    addTerm(-1, prompt_, U, p, imbalance);
    imbalance.add(-1, known_);
}
