// SPDX-License-Identifier: GPL-3.0-or-later

#include "openRule.H"

#include <algorithm>

namespace Foam
{
namespace
{

//- A penalty is this many times what the boundary's layer resists by itself
constexpr scalar stiff = 100;

scalar stiffness(const openPoint& at)
{
    return stiff * (at.nu / at.layer + at.layer * at.rate + mag(at.convecting));
}

//- Give u a value in some directions, through the viscous stress, as in
//  Nitsche's method
void holdValue(linearTraction& t, const openPoint& at, const tensor& directions)
{
    t.ofSlope += at.nu * directions;
    t.draw(2 * at.nu / at.layer * directions, at.given);
}

} // namespace
} // namespace Foam

Foam::scalar Foam::openRule::entering(const vector& a, const vector& normal)
{
    // OpenFOAM switches at once. Over three degrees, iterations can settle.
    constexpr scalar width = 0.05;
    return std::clamp(-(a & normal) / (width * mag(a) + VSMALL), 0.0, 1.0);
}

Foam::linearTraction Foam::openRule::traction(
    const openPoint& at, const bool holdsGradient) const
{
    const vector& n = at.normal;
    const vector& a = at.convecting;
    const tensor across = n * n;
    const tensor along = tensor::I - across;

    // Fluid enters by its motion against the patch. Its dynamic pressure is
    // that of its own speed.
    const vector relative = a - at.mesh;
    const scalar speedIn = max(-(relative & n), scalar(0));
    const scalar ownSpeedIn = speedIn > 0 ? -(a & n) : 0;
    const scalar share = entering(relative, n);

    linearTraction t;
    t.known = at.nu * at.gradient;

    // Fluid enters with the momentum of the given velocity
    const tensor given = inflow == inflowType::whole ? tensor::I : along;
    if (inflow == inflowType::imposed)
    {
        // What enters elsewhere brings the stream's momentum
        const scalar held = entering(at.given - at.mesh, n);
        t.draw(speedIn * tensor::I, at.given);
        holdValue(t, at, held * along);
        t.draw(held * stiffness(at) * across, at.given);
    }
    else if (inflow != inflowType::gradient)
    {
        t.draw(speedIn * given, at.given);
        holdValue(
            t, at, (outflow == outflowType::tangential ? 1 : share) * along);
    }
    else if (holdsGradient)
    {
        t.ofSlope -= speedIn * at.layer * tensor::I;
        t.known += speedIn * at.layer * at.gradient;
    }

    // The dynamic pressure is that of the patch's velocity, given or not
    if (entrains)
    {
        t.drag += ownSpeedIn / 2 * across;
    }
    else if (pressure == pressureType::total && inflow == inflowType::gradient)
    {
        t.drag -= share / 2 * n * a;
    }
    else if (pressure == pressureType::total)
    {
        t.known += share / 2 * magSqr(given & at.given) * n;
        t.drag += ownSpeedIn / 2 * (tensor::I - given);
    }

    if (absolute)
    {
        const vector entering =
            inflow == inflowType::gradient ? a : a + (given & (at.given - a));
        t.known += share * ((entering + at.frame / 2) & at.frame) * n;
    }

    if (outflow == outflowType::advected)
    {
        // Continuity sets the normal part
        const scalar speed = max(relative & n, at.layer * at.rate / stiff);
        if (at.rate > 0)
        {
            t.draw(
                (1 - share) * at.nu * at.rate / speed * along,
                at.old / at.rate);
        }
        t.draw((1 - share) * at.nu * relaxation * tensor::I, farValue);
    }
    else if (outflow == outflowType::whole && ((at.last - at.mesh) & n) >= 0)
    {
        // An extrapolation would open a valve that has just closed
        holdValue(t, at, along);
        t.draw(stiffness(at) * across, at.given);
    }
    return t;
}

std::string Foam::openRule::description() const
{
    static const char* const inflows[] = {
        "",
        ", tangential inflow given",
        ", inflow with a given momentum",
        ", inflow given"};
    static const char* const outflows[] = {
        "", ", tangential outflow given", ", advected", ", outflow given"};
    static const char* const pressures[] = {
        "", ", total pressure", ", mean pressure", ", no given pressure"};

    return std::string(inflows[int(inflow)]) + outflows[int(outflow)]
        + pressures[int(pressure)]
        + (freePressureAtOutflow ? ", pressure given at inflow" : "");
}
