// SPDX-License-Identifier: GPL-3.0-or-later

#include "stabilisation.H"

namespace Foam
{
namespace
{

//- The kappa of the header. Half of it flattens the crests of a wave on 16
//  elements four times as much; twice it leaves wiggles of 2% before a layer.
constexpr scalar slightChange = 0.2;

//- Below this Peclet number, viscosity ends a wiggle within a few elements.
//  At one, the cavity at Re 1000 loses 0.2% of its least velocity.
constexpr scalar leastPeclet = 4;

} // namespace
} // namespace Foam

struct Foam::stabilisation::workspace
{
    const feDomain vertices;

    //- a and r at the points of those, and R
    quadratureVectorField carrier;
    quadratureVectorField own;
    feVectorField mean;

    feScalarField weights;

    //- The velocity of the MRF zones, and the points that it is for
    std::optional<quadratureVectorField> frame;
    pointField positions;
    labelList elements;

    workspace(const flowSpaces& spaces, const frameZones& zones)
        : vertices(spaces.mesh, feDomain::atVertices), carrier(vertices),
          own(vertices), mean(spaces.vertices),
          weights(fe::shapeIntegrals(vertices, spaces.vertices))
    {
        weights.sumShares();
        if (zones.any())
        {
            frame.emplace(vertices);
            positions = vertices.samplePositions();
            elements = vertices.sampleItems();
        }
    }
};

Foam::stabilisation::stabilisation(
    const flowSpaces& spaces,
    const frameZones& zones,
    const flowViscosity& viscosity,
    const schemeControls& controls)
    : spaces_(spaces), zones_(zones), viscosity_(viscosity),
      controls_(controls), tau_(spaces.mesh.nElements(), Zero)
{
}

Foam::stabilisation::~stabilisation() = default;

bool Foam::stabilisation::isNeeded(const elementFlow& flow) const
{
    if (controls_.stabilisation() == 0)
    {
        return false;
    }

    // No chord is longer than this, and no a faster
    const scalar reach = std::sqrt(scalar(spaces_.mesh.cellDim()));
    const scalar least = leastPeclet * 2 * spaces_.velocity.order();

    bool any = zones_.any();
    for (label e = 0; e < tau_.size() && !any; ++e)
    {
        any = flow.speed[e] * reach * spaces_.sizes.lengths[e]
            > least * viscosity_.secant(e);
    }
    return onAnyRank(any);
}

void Foam::stabilisation::findMean(const feVectorField& U)
{
    workspace& w = *work_;
    forAll(w.positions, i)
    {
        w.frame->put(
            i,
            zones_.velocityAt(
                spaces_.mesh.meshCell(w.elements[i]), w.positions[i]));
    }

    w.mean.setZero();
    fe::addTested(
        w.vertices,
        w.mean,
        [&](const auto& q, const auto& u)
        {
            const auto a = w.frame ? u.value - q(*w.frame) : u.value;
            const auto r = fe::dot(a, u.grad);
            w.carrier.store(q.index(), a);
            w.own.store(q.index(), r);
            return fe::source(r);
        },
        U);
    w.mean.sumShares();
    forAll(w.weights, node)
    {
        w.mean.put(node, w.mean.get(node) / w.weights[node]);
    }
}

void Foam::stabilisation::update(
    const feVectorField& U, const elementFlow& flow)
{
    if (!isNeeded(flow))
    {
        tau_ = 0;
        return;
    }
    if (!work_)
    {
        work_ = std::make_unique<workspace>(spaces_, zones_);
    }
    findMean(U);

    const workspace& w = *work_;
    const label cellDim = spaces_.mesh.cellDim();
    const scalar k = spaces_.velocity.order();
    fe::integrateItems<5>(
        w.vertices,
        [&](const auto& q, const auto& R)
        {
            const auto a = q(w.carrier);
            const auto r = q(w.own);
            return fe::vec<5>{
                {fe::broadcast(1),
                 fe::dot(a, a),
                 q.squaredCrossingRate(a, cellDim),
                 fe::dot(r, r),
                 fe::dot(r - R.value, r - R.value)}};
        },
        [&](const label e, const auto& total)
        {
            const scalar square = total[1] / total[0];
            const scalar rate = std::sqrt(total[2] / total[0]);
            const scalar viscous = 2 * k * rate * viscosity_.secant(e);
            const scalar lacking = max(
                1 - leastPeclet * viscous / (square + ROOTVSMALL), scalar(0));
            const scalar slight =
                sqr(slightChange * spaces_.refinement() * rate) * total[1];
            const scalar rough =
                min(total[4] / (total[3] + slight + ROOTVSMALL), scalar(1));

            tau_[e] = rate > 0 ? controls_.stabilisation() * rough
                    * sqr(lacking) / (2 * k * rate)
                               : 0;
        },
        fe::valueOnly{w.mean});
}
