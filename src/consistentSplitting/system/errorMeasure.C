// SPDX-License-Identifier: GPL-3.0-or-later

#include "elementRanges.H"
#include "errorMeasure.H"

Foam::errorMeasure::errorMeasure(const flowSystem& flow)
    : flow_(flow), sums_(flow.spaces().vertices, 2),
      errors_(flow.spaces().mesh.nElements()), gradients_(errors_.size())
{
}

Foam::scalar Foam::errorMeasure::largestShare(const scalarField& sizes)
{
    const flowSpaces& spaces = flow_.spaces();
    sums_.setZero();
    for (const label e : spaces.mesh.sweep())
    {
        const scalar error = spaces.sizes.volumes[e] * errors_[e];
        const scalar size = spaces.sizes.volumes[e] * sizes[e];
        for (const label vertex : spaces.vertices.nodes(e))
        {
            sums_.at(vertex)[0] += error;
            sums_.at(vertex)[1] += size;
        }
    }
    sums_.sumShares();

    scalar worst = 0;
    for (label vertex = 0; vertex < spaces.vertices.nOwned(); ++vertex)
    {
        worst = max(worst, sums_.at(vertex)[0] / sums_.at(vertex)[1]);
    }
    return maxOverRanks(worst);
}

Foam::scalar Foam::errorMeasure::ofPressure(
    const feScalarField& p, const feScalarField& dp)
{
    // The pressure that is kept has dp in it, and where inertia rules that
    // leaves less than a fifteenth of the error. With 30, the force on an
    // obstacle in a pulsing stream is 0.5% off. With equal order it leaves
    // more: at 15, the drop in a nozzle was 1.3% off soon after a start.
    const scalar dynamicEase = flow_.controls().equalOrder() ? 8 : 15;

    // Between walls inertia rules from about this Reynolds number of an element
    // on. Without that, a small drop at Re 3 was 1.2% off.
    constexpr scalar inertial = 30;

    // A creeping flow may have no drop at all beside its viscous stress
    constexpr scalar viscousShare = 0.01;

    // Differences below this share of the pressure are those of rounding
    constexpr scalar resolved = 1e-7;

    // The drop across a flat element is only a small share of its range. Down
    // to this share it is held to the tolerance too.
    constexpr scalar leastAcross = 0.25;

    const flowSpaces& spaces = flow_.spaces();
    const flowViscosity& viscosity = flow_.viscosity();
    const mobility& M = flow_.fluidMobility();
    const scalar rest = flow_.scales().restGradient();
    forAll(errors_, e)
    {
        const SubList<label> nodes = spaces.pressure.nodes(e);
        const scalar perLength = 1 / spaces.sizes.lengths[e];
        const scalar speed = flow_.scales().speeds()[e];

        // A layer at a wall has the pressure of the stream above it
        const scalar outer =
            min(speed / (M[e] * M.rate()), flow_.scales().top());

        // A plug has a vast viscosity, but no more stress than the rest
        const scalar nu = min(viscosity.secant(e), viscosity.mean());
        const scalar across =
            std::clamp(spaces.sizes.heights[e] * perLength, leastAcross, 1.0);
        const scalar Re = outer * flow_.solved().length[e] / (nu + ROOTVSMALL);
        const scalar ease =
            dynamicEase * (M.isOpen(e) ? 1 : Re / (Re + inertial));
        const scalar drop = across * valueRange::atNodes(p, e).width()
            + resolved * mag(p[nodes[0]]) + ease * sqr(outer)
            + speed * (viscousShare * nu * perLength);

        errors_[e] = perLength * valueRange::atNodes(dp, e).width();
        gradients_[e] = perLength * drop + rest;
    }
    return largestShare(gradients_);
}
