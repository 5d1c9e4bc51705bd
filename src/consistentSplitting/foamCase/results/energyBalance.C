// SPDX-License-Identifier: GPL-3.0-or-later

#include "energyBalance.H"

#include "flowSystem.H"

namespace Foam
{
namespace
{

//- The flow of kinetic energy through some faces
scalar outflow(const flowSystem& flow, const feDomain& faces)
{
    return fe::integral(
        faces,
        [](const auto& q, const auto& a, const auto& u) {
            return 0.5 * fe::dot(a.value, q.normal())
                * fe::dot(u.value, u.value);
        },
        flow.star().U,
        flow.U());
}

//- The work of the force and of the boundaries
scalar work(const flowSystem& flow)
{
    const feVectorField& U = flow.U();
    const openBoundary& open = flow.boundaries().open();
    const flowViscosity& viscosity = flow.viscosity();

    scalar total = flow.wallPower();
    for (const outletResistance& outlet : open.resistances())
    {
        total -= outlet.rise(U) * outlet.flowOf(U);
    }

    total += fe::integral(
        open.faces(),
        [&](const auto& q, const auto& u)
        {
            const fe::lanes nu = q(viscosity.nuOnOpenFaces());
            auto t = open.onFaces().traction(q, u);
            if (!viscosity.isConstant())
            {
                const auto stress = viscosity.onOpenFaces()(q, u);
                t = t + fe::dot(q.normal(), stress - nu * u.grad);
            }
            return fe::dot(u.value, t);
        },
        U);

    if (flow.sources().any())
    {
        total += fe::integral(
            flow.spaces().cells,
            [&](const auto& q, const auto& u)
            { return fe::dot(u.value, flow.sources()(q, u)); },
            U);
    }
    if (const std::optional<meshVelocity>& motion = flow.spaces().motion)
    {
        total += fe::integral(
            flow.spaces().cells,
            [&](const auto& q, const auto& a, const auto& u) {
                return 0.5 * fe::div(a)
                    * fe::dot(q(motion->inCells()), u.value);
            },
            flow.star().U,
            fe::valueOnly{U});
    }

    return total + flow.hydrostaticWork();
}

scalar modifiedEnergy(const flowSystem& flow, const scalar kinetic)
{
    const timeHistory& history = flow.history();
    const scalar alpha = flow.parameters().alpha();
    const scalar perPsi = alpha > 0 ? 1 / alpha : 0;

    const scalar firstOrder = 2 * kinetic + perPsi * sqr(flow.psi());
    if (flow.controls().bdfOrder == 1)
    {
        return firstOrder;
    }

    return firstOrder + perPsi * sqr(2 * flow.psi() - history[1].psi)
        + fe::integral(
               flow.spaces().cells,
               [](const auto&, const auto& u, const auto& old)
               {
                   const auto next = 2.0 * u.value - old.value;
                   return fe::dot(next, next);
               },
               flow.U(),
               history[1].U);
}

} // namespace
} // namespace Foam

Foam::energyBalance::energyBalance(const flowSystem& flow)
{
    const extrapolation& star = flow.star();
    const auto sums = fe::integrals<4>(
        flow.spaces().cells,
        [](const auto&, const auto& u, const auto& old)
        {
            return fe::vec<4>{
                {fe::dot(u.value, u.value),
                 fe::dot(u.value, old.value),
                 fe::div(u) * fe::div(u),
                 fe::div(u)}};
        },
        flow.U(),
        star.oldU);

    kinetic = sums[0] / 2;
    modified = modifiedEnergy(flow, kinetic);
    numericalShare = flow.numericalShare();
    divergence = std::sqrt(sums[2]);
    netFlux = flow.spaces().mesh.plane().depth() * sums[3];

    // If psi was held, nothing cancels the work of the pressure
    const scalar psi = flow.history()[0].solvedPsi;
    const scalar psiTerm = flow.solvedForPsi()
        ? psi * star.rate * (psi - star.psiHat) / flow.parameters().alpha()
        : -psi * flow.pressureWork();

    const scalar terms[] = {
        star.rate * sums[0],
        -sums[1],
        psiTerm,
        flow.dissipation(),
        (flow.boundaries().slip().movingPatches().empty()
             ? 0
             : outflow(flow, flow.boundaries().slipFaces()))
            + outflow(flow, flow.boundaries().dirichlet().faces())
            + outflow(flow, flow.boundaries().open().faces()),
        -work(flow)};

    scalar net = 0;

    // The floor covers the rounding of psi, once the flow has died away
    scalar gross = VSMALL + 1e-5 * star.rate * modified;
    for (const scalar term : terms)
    {
        net += term;
        gross += mag(term);
    }
    residual = net / gross;
}
