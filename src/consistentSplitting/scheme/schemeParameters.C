// SPDX-License-Identifier: GPL-3.0-or-later

#include "processorPolyPatch.H"
#include "schemeParameters.H"

namespace Foam
{
namespace
{

//- Move a value only when it is off by a factor, so that preconditioners last
void follow(scalar& value, const scalar wanted, const scalar negligible)
{
    if (value + negligible < (wanted + negligible) / 1.4
        || value + negligible > (wanted + negligible) * 1.4)
    {
        value = wanted;
    }
}

//- Periodic faces are left out, so that the depth of one cell does not matter
scalar meanSpacing(const feMesh& elements)
{
    const polyMesh& mesh = elements.mesh();
    scalar sums[4] = {
        0, 0, scalar(mesh.nCells()), scalar(elements.nElements())};

    const auto add =
        [&](const label facei, const point& other, const scalar share)
    {
        sums[0] +=
            share * mag(other - mesh.cellCentres()[mesh.faceOwner()[facei]]);
        sums[1] += share;
    };

    forAll(mesh.faceNeighbour(), facei)
    {
        add(facei, mesh.cellCentres()[mesh.faceNeighbour()[facei]], 1);
    }
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isType<processorPolyPatch>(patch))
        {
            const auto& centres = refCast<const processorPolyPatch>(patch)
                                      .neighbFaceCellCentres();
            forAll(centres, i)
            {
                add(patch.start() + i, centres[i], 0.5);
            }
        }
    }

    sumOverRanks(sums, 4);
    return sums[0] / max(sums[1], scalar(1))
        * std::pow(sums[2] / sums[3], 1.0 / elements.dim());
}

} // namespace
} // namespace Foam

Foam::schemeParameters::schemeParameters(
    const schemeControls& controls, const flowSpaces& spaces)
    : controls_(controls), spaces_(spaces), spacing_(meanSpacing(spaces.mesh))
{
}

void Foam::schemeParameters::chooseAlpha(const scales& flow)
{
    const scalar V = dataSpeed();
    const scalar L = spaces_.length();
    const scalar pressure = V * (V + flow.nu / L + flow.drag * L);
    const scalar energy =
        pressure * spaces_.volume * (1 + 10 * flow.deltaT * V / L);

    state_.alpha = energy > ROOTVSMALL ? 0.1 / energy : 0;
}

void Foam::schemeParameters::chooseGamma(const scales& flow)
{
    const auto [nu, U, drag, deltaT] = flow;
    const scalar L = spaces_.length();
    const scalar h = spaces_.cellSize;

    // Enough to keep the explicit pressure stable at a large step
    const scalar convective = (controls_.steady ? 0.2 : 0.35) * sqr(U) * deltaT;

    if (!controls_.leray)
    {
        // Grad-div alone must keep the mass. Linear elements lock under that.
        const scalar wanted =
            convective + (controls_.equalOrder() ? 10 * nu : 100 * nu + U * L);
        follow(state_.gammaNu, wanted, 0);
        state_.projectedGammaNu = 0;
        return;
    }

    // Where viscosity does not reach across an element, a divergence that the
    // pressure cannot see drains energy at any step. Linear elements would lock
    // under this floor.
    const scalar floor =
        controls_.equalOrder() ? 0 : 0.25 * U * spacing_ - 2.5 * nu;
    const scalar plain = max(min(convective, 0.25 * U * h), floor);
    follow(state_.gammaNu, 0.5 * nu + plain, 0);

    // The Leray term is too slow for a step over which viscosity crosses many
    // cells, or in which a porous drag acts many times over
    const bool uzawa = controls_.steady && !controls_.equalOrder();
    const scalar viscous =
        uzawa ? 0 : nu * std::clamp(4 * (nu * deltaT / sqr(h) - 1), 0.0, 100.0);
    const scalar porous = max(drag - 3 / deltaT, scalar(0)) * sqr(L);

    follow(
        state_.projectedGammaNu,
        max(convective - plain, scalar(0)) + viscous + porous,
        state_.gammaNu);
}

void Foam::schemeParameters::update(const scales& flow)
{
    chooseAlpha(flow);
    state_.alpha = controls_.alpha.value_or(state_.alpha);

    if (controls_.gamma)
    {
        state_.gammaNu = *controls_.gamma * flow.nu;
        state_.projectedGammaNu = 0;
    }
    else
    {
        chooseGamma(flow);
    }
}
