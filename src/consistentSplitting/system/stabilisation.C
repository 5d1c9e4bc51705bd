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

//- A flow that the mesh resolves has less. Without this, the term took 3% of
//  the torque from Couette's flow at Re 1000 on 8 by 32 elements.
constexpr scalar leastRoughness = 0.01;

//- Turn partial sums into consistent means
void average(feVectorField& sums, const feScalarField& weights)
{
    sums.sumShares();
    forAll(weights, node)
    {
        sums.put(node, sums.get(node) / (weights[node] + ROOTVSMALL));
    }
}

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

    //- The velocity w of the MRF zones, and the points that it is for. Once a
    //  is known, it holds what w takes from R.
    std::optional<quadratureVectorField> frame;
    pointField positions;
    labelList elements;

    //- One in the zones, and the mean over those of w.grad u
    std::optional<elementScalarField> inZone;
    std::optional<feVectorField> ofFrame;
    std::optional<feScalarField> zoneWeights;

    meshFollower follower;

    void findWeights()
    {
        weights = fe::shapeIntegrals(vertices, weights.space());
        weights.sumShares();
    }

    workspace(const flowSpaces& spaces, const frameZones& zones)
        : vertices(spaces.mesh, feDomain::atVertices), carrier(vertices),
          own(vertices), mean(spaces.vertices), weights(spaces.vertices),
          follower(spaces.mesh, [this] { findWeights(); })
    {
        findWeights();
        if (zones.any())
        {
            frame.emplace(vertices);
            positions = vertices.samplePositions();
            elements = vertices.sampleItems();

            inZone.emplace(vertices).set(
                [&](const label e)
                { return scalar(zones.isFeltIn(spaces.mesh.meshCell(e))); });
            ofFrame.emplace(spaces.vertices);
            fe::addTested(
                vertices,
                zoneWeights.emplace(spaces.vertices),
                [this](const auto& q) { return fe::source(q(*inZone)); });
            zoneWeights->sumShares();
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

    // The velocity of a mesh is continuous, so it needs no mean of its own
    if (spaces_.motion)
    {
        fe::addTested(
            w.vertices,
            w.mean,
            [&](const auto& q, const auto& u, const auto& mesh)
            {
                const auto a = u.value - mesh.value;
                const auto r = fe::dot(a, u.grad);
                w.carrier.store(q.index(), a);
                w.own.store(q.index(), r);
                return fe::source(r);
            },
            U,
            fe::valueOnly{spaces_.motion->nodal()});
        average(w.mean, w.weights);
        return;
    }

    fe::addTested(
        w.vertices,
        w.mean,
        [&](const auto& q, const auto& u)
        {
            const auto a = w.frame ? u.value - q(*w.frame) : u.value;
            const auto r = fe::dot(a, u.grad);
            w.carrier.store(q.index(), a);
            w.own.store(q.index(), r);
            return fe::source(w.frame ? fe::dot(u.value, u.grad) : r);
        },
        U);
    average(w.mean, w.weights);

    // a jumps at the border of a zone, and that is no wiggle
    if (w.frame)
    {
        w.ofFrame->setZero();
        fe::addTested(
            w.vertices,
            *w.ofFrame,
            [&](const auto& q, const auto& u)
            { return fe::source(fe::dot(q(*w.frame), u.grad)); },
            U);
        average(*w.ofFrame, *w.zoneWeights);
        fe::evaluate(
            w.vertices,
            *w.frame,
            [&](const auto& q, const auto& R)
            { return q(*w.inZone) * R.value; },
            fe::valueOnly{*w.ofFrame});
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
            const auto jump = w.frame ? r - R.value + q(*w.frame) : r - R.value;
            return fe::vec<5>{
                {fe::broadcast(1),
                 fe::dot(a, a),
                 q.squaredCrossingRate(a, cellDim),
                 fe::dot(r, r),
                 fe::dot(jump, jump)}};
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
            const scalar share = total[4] / (total[3] + slight + ROOTVSMALL);
            const scalar rough = std::clamp(share - leastRoughness, 0.0, 1.0);

            tau_[e] = rate > 0 ? controls_.stabilisation() * rough
                    * sqr(lacking) / (2 * k * rate)
                               : 0;
        },
        fe::valueOnly{w.mean});
}
