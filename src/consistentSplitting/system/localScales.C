// SPDX-License-Identifier: GPL-3.0-or-later

#include "localScales.H"

namespace Foam
{
namespace
{

//- The floor of the most mobile element, as a share of the largest speed
constexpr scalar stillShare = 0.01;

//- Below this share of what its forces could drive, or of the speed that it
//  once had, a fluid is at rest
constexpr scalar restShare = 1e-4;

} // namespace
} // namespace Foam

Foam::localScales::localScales(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    const momentumSources& sources,
    const mobility& M)
    : spaces_(spaces), boundaries_(boundaries), sources_(sources), mobility_(M),
      speeds_(spaces.mesh.nElements()), momentumWeights_(spaces.velocity),
      continuityWeights_(spaces.pressure)
{
}

void Foam::localScales::setSpeeds(
    const elementFlow& flow, const scalar pastSpeed)
{
    const scalar force = sources_.largestForce()
        + boundaries_.open().pressureRange() / spaces_.diameter;

    top_ = std::max(
        {flow.topSpeed,
         boundaries_.dirichlet().speed(),
         sources_.meanSpeed(),
         restShare * max(drivenBy(force), pastSpeed)});

    // With nothing that moves, any scale will do
    top_ = top_ > ROOTVSMALL ? top_ : 1;

    const scalar floor = stillShare * top_ / mobility_.largest();

    // A force that the pressure holds leaves its rounding to drive the fluid
    rounding_ = std::clamp(1e-12 * force / floor, 1e-9, 1e-5);

    forAll(speeds_, e)
    {
        speeds_[e] = flow.speed[e] + floor * mobility_[e];
    }
}

Foam::scalar Foam::localScales::heldForce() const
{
    return sources_.potential() != nullptr ? sources_.largestForce() : 0;
}

Foam::scalar Foam::localScales::restGradient() const
{
    return stillShare * restShare * heldForce();
}

bool Foam::localScales::isAtRest(const elementFlow& flow) const
{
    // Conduction into a layer of ten cells leaves a tenth of this
    constexpr scalar remnant = 1e-3;

    return flow.topSpeed < remnant * drivenBy(sources_.largestForce());
}

Foam::scalar Foam::localScales::drivenBy(const scalar force) const
{
    // Inertia too limits what a force can drive
    return min(
        force * mobility_.largest(), std::sqrt(force * spaces_.diameter));
}

void Foam::localScales::setWeights()
{
    const elementSizes& sizes = spaces_.sizes;
    sizes.lump(
        momentumWeights_,
        [this](const label e) { return speeds_[e] / mobility_[e]; });

    // On a resolved wall the friction is so stiff that it would hide the rest
    boundaries_.friction().addLumped(speeds_, momentumWeights_);
    divide(momentumWeights_, 1.0, momentumWeights_);

    sizes.lumpInverse(
        continuityWeights_,
        [&](const label e) { return speeds_[e] / sizes.lengths[e]; });
}

Foam::scalar Foam::localScales::distanceIn(
    const label element, const feVectorField& a, const feVectorField& b) const
{
    const SubList<label> nodes = spaces_.velocity.nodes(element);
    const scalarList& shares = spaces_.sizes.shares(spaces_.velocity, element);

    scalar square = 0;
    forAll(nodes, i)
    {
        square += shares[i] * magSqr(a.get(nodes[i]) - b.get(nodes[i]));
    }
    return std::sqrt(square);
}

Foam::scalar Foam::localScales::distance(
    const feVectorField& a, const feVectorField& b) const
{
    scalar worst = 0;
    forAll(speeds_, e)
    {
        worst = max(worst, distanceIn(e, a, b) / speeds_[e]);
    }
    return maxOverRanks(worst);
}
