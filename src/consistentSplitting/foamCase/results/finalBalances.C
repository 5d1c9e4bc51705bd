// SPDX-License-Identifier: GPL-3.0-or-later

#include "finalBalances.H"

#include "IOmanip.H"
#include "flowSystem.H"
#include "patchForces.H"

namespace Foam
{
namespace
{

constexpr int columnWidth = 14;

void printRow(const std::string& name, flowBalance balance, const bool steady)
{
    // What a pseudo-step stores is an error of the iterations
    balance.stored = steady ? 0 : balance.stored;

    Info << "    " << name.c_str()
         << std::string(max(columnWidth - label(name.size()), label(0)), ' ')
                .c_str();
    for (const scalar value :
         {balance.in,
          balance.out,
          balance.sources,
          balance.stored,
          balance.left()})
    {
        Info << ' ' << setw(columnWidth)
             << Foam::word::printf("%.7g", value).c_str();
    }
    Info << nl;
}

flowBalance ofMass(const flowSystem& flow)
{
    flowBalance mass;
    for (const label patchi : flow.boundaries().fluxPatches())
    {
        mass.addInflow(-flow.fields().outflow(patchi));
    }
    if (const std::optional<meshVelocity>& motion = flow.spaces().motion)
    {
        mass.stored = flow.spaces().mesh.plane().depth() * motion->growth();
    }
    return mass;
}

//- The component along a direction in local coordinates
template<int Dim>
fe::lanes along(const vector& direction, const fe::vec<Dim>& v)
{
    return fe::sumOver<Dim>([&](const int d) { return direction[d] * v[d]; });
}

//- Given the force of the fluid on all patches
flowBalance ofMomentum(
    const flowSystem& flow, const vector& e, const patchForces::result& loads)
{
    const flowSpaces& spaces = flow.spaces();
    const extrapolation& star = flow.star();

    // A mesh that moves has a part in what crosses its patches, and stores what
    // its growth takes in
    feVectorField crossing(star.U);
    scalar moved = 0;
    scalar grown = 0;
    std::vector<const feDomain*> crossed{
        &flow.boundaries().dirichlet().faces(),
        &flow.boundaries().open().faces()};
    std::optional<feDomain> all;
    if (spaces.motion)
    {
        List<feMesh::facet> facets = flow.boundaries().roles().closedFacets();
        facets.append(crossed[1]->facets());
        crossed = {&all.emplace(spaces.mesh, facets, spaces.velocity.order())};
        crossing.add(-1, spaces.motion->nodal());

        const auto parts = fe::integrals<2>(
            spaces.cells,
            [&](const auto&, const auto& u, const auto& w)
            {
                return fe::vec<2>{
                    {along(e, fe::dot(w.value, u.grad)),
                     fe::div(w) * along(e, u.value)}};
            },
            flow.U(),
            spaces.motion->nodal());
        moved = parts[0];
        grown = parts[1];
    }

    flowBalance own;
    for (const feDomain* faces : crossed)
    {
        fe::integrateItems<1>(
            *faces,
            [&](const auto& q, const auto& a, const auto& u)
            { return fe::dot(a.value, q.normal()) * along(e, u.value); },
            [&](label, const auto& total) { own.addInflow(-total[0]); },
            fe::valueOnly{crossing},
            fe::valueOnly{flow.U()});
    }

    const solutionPlane& plane = spaces.mesh.plane();
    const scalar share = patchForces::shareOfBody(plane);
    flowBalance whole = own.overRanks(share);
    whole.addInflow(-loads.pressure.force & plane.toGlobal(e));
    whole.addInflow(-loads.viscous.force & plane.toGlobal(e));

    const auto sums = fe::integrals<2>(
        spaces.cells,
        [&](const auto& q, const auto& u, const auto& old)
        {
            return fe::vec<2>{
                {along(e, flow.sources()(q, u)),
                 along(e, star.rate * u.value - old.value)}};
        },
        flow.U(),
        fe::valueOnly{star.oldU});
    whole.sources = share * (sums[0] - moved);
    whole.stored = share * (sums[1] + grown);

    if (const feScalarField* potential = flow.sources().potential())
    {
        whole.sources +=
            share
            * fe::integral(
                spaces.cells,
                [&](const auto&, const auto& p) { return along(e, p.grad); },
                *potential);
    }
    return whole;
}

void printMomentum(const flowSystem& flow)
{
    const feMesh& mesh = flow.spaces().mesh;
    const solutionPlane& plane = mesh.plane();

    // A rotation between periodic patches turns the momentum that crosses them
    if (onAnyRank(!flow.spaces().velocity.rotations().empty()))
    {
        return;
    }

    const polyBoundaryMesh& boundary = mesh.mesh().boundaryMesh();
    const labelList patches = subsetList(
        identity(boundary.nNonProcessor()),
        [&](const label i) {
            return !wordList{"cyclic", "wedge", "empty"}.found(
                boundary[i].type());
        });
    const patchForces::result loads =
        patchForces(flow, patches).compute(point::zero, flow.pressureLevel());

    const bool steady = flow.controls().steady;
    if (plane.axis())
    {
        printRow(
            "axial momentum",
            ofMomentum(flow, plane.axis()->along(), loads),
            steady);
        return;
    }
    for (label d = 0; d < mesh.dim(); ++d)
    {
        vector e(Zero);
        e[d] = 1;
        printRow(
            std::string("momentum ")
                + vector::componentNames[plane.globalDirection(d)],
            ofMomentum(flow, e, loads),
            steady);
    }
}

} // namespace
} // namespace Foam

void Foam::printBalances(const flowSystem& flow)
{
    Info << "Balances in the last step, as rates and per unit density" << nl
         << setw(4 + columnWidth) << "";
    for (const char* column : {"in", "out", "sources", "stored", "left"})
    {
        Info << ' ' << setw(columnWidth) << column;
    }
    Info << nl;

    printRow("mass", ofMass(flow), false);
    printMomentum(flow);
    for (const auto& equation : flow.equations())
    {
        if (const std::optional<flowBalance> balance = equation->balance())
        {
            printRow(equation->name(), *balance, flow.controls().steady);
        }
    }
    Info << nl;
}
