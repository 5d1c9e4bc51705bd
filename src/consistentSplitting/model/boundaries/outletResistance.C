// SPDX-License-Identifier: GPL-3.0-or-later

#include "outletResistance.H"

#include "feIntegrals.H"

namespace Foam
{
namespace
{

//- The change of the pressures on a patch, if some speeds are added to the
//  outflow through the faces of one
scalarField answerTo(
    caseFields& fields,
    const label patchi,
    const label pushed,
    const scalarField& speeds)
{
    const fvPatch& patch = fields.mesh().boundary()[pushed];
    fvPatchScalarField& condition = fields.p().boundaryFieldRef()[patchi];
    scalarField& flux = fields.phi().boundaryFieldRef()[pushed];
    vectorField& velocity = fields.U().boundaryFieldRef()[pushed];
    const scalarField pressures(condition);
    const scalarField fluxes(flux);
    const vectorField velocities(velocity);

    flux += speeds * patch.magSf();
    velocity += speeds * patch.nf();
    condition.evaluate();
    scalarField change(condition - pressures);

    flux = fluxes;
    velocity = velocities;
    condition == pressures;
    return change;
}

//- A change that leaves the patch's flow rate as it is shows r alone
void measureLocal(
    outletResistance& outlet, caseFields& fields, const scalar added)
{
    const scalarField& areas = fields.mesh().boundary()[outlet.patch].magSf();
    scalarField signs(areas.size());
    forAll(signs, i)
    {
        signs[i] = i % 2 == 0 ? 1 : -1;
    }
    signs -= gSum(areas * signs) / gSum(areas);

    // With one face, or a far larger one, R stands for it
    constexpr scalar least = 0.01;
    outlet.r = answerTo(
        fields, outlet.patch, outlet.patch, scalarField(added * signs));
    forAll(signs, i)
    {
        outlet.r[i] = mag(signs[i]) > least
            ? max(outlet.r[i] / (added * signs[i]), scalar(0))
            : 0;
    }
    outlet.meanLocal = gSum(areas * outlet.r) / gSum(areas);
    outlet.knownSpeeds = fields.phi().boundaryField()[outlet.patch] / areas;
}

} // namespace
} // namespace Foam

Foam::outletResistance::outletResistance(
    const flowSpaces& spaces, const patchPart& own, const bool isFollower)
    : patch(own.patch), follows(isFollower), outflow(spaces.velocity),
      sensed(outflow), r(spaces.mesh.mesh().boundaryMesh()[patch].size(), Zero),
      knownSpeeds(r), faces(spaces.mesh, own.facets, spaces.velocity.order())
{
    measure();
}

void Foam::outletResistance::measure()
{
    outflow.setZero();
    area = fe::measure(faces);
    fe::addTested(
        faces, outflow, [](const auto& q) { return fe::source(q.normal()); });
}

void Foam::measureResistances(
    std::deque<outletResistance>& outlets,
    caseFields& fields,
    const feVectorField& U,
    const scalar speed)
{
    // Small beside the flow, and large beside the rounding of a pressure level
    const scalar added = 1e-4 * speed;

    for (outletResistance& outlet : outlets)
    {
        outlet.R = scalarField(label(outlets.size()), Zero);
        if (!outlet.follows)
        {
            continue;
        }

        measureLocal(outlet, fields, added);
        outlet.sensed.setZero();
        const scalarField& areas =
            fields.mesh().boundary()[outlet.patch].magSf();
        forAll(outlet.R, j)
        {
            const outletResistance& other = outlets[j];
            const scalarField change(answerTo(
                fields,
                outlet.patch,
                other.patch,
                scalarField(other.r.size(), added)));
            scalar slope = gSum(areas * change) / (gSum(areas) * added);

            // A pressure that falls as more flows out is left to the iterations
            if (&other == &outlet)
            {
                slope = max(slope, scalar(0)) - outlet.meanLocal;
            }
            outlet.R[j] = slope / other.area;
            outlet.sensed.add(outlet.R[j], other.outflow);
        }
        outlet.known = sumOverRanks(outlet.sensed.localProduct(U));
    }
}
