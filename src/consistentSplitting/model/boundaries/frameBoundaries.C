// SPDX-License-Identifier: GPL-3.0-or-later

#include "frameBoundaries.H"

#include "fixedValueFvPatchFields.H"
#include "patchConditions.H"

namespace Foam
{
namespace
{

//- The stock solvers give a patch the motion of its zone, and then update its
//  condition. Any but these then has its own values again.
bool updatesItself(const fvPatchVectorField& U)
{
    return !wordList{
        "fixedValue",
        "noSlip",
        "MRFnoSlip",
        "movingWallVelocity",
        "surfaceNormalFixedValue"}
                .found(U.type());
}

bool movesAlongItself(const frameZones& zones, const fvPatch& patch)
{

    scalar sums[2] = {0, 0};
    forAll(patch, i)
    {
        if (const rotation* motion = zones.motionOf(patch, i))
        {
            const Pair<scalar> flux =
                motion->crossing(patch.Cf()[i], patch.Sf()[i]);
            sums[0] += flux.first();
            sums[1] += flux.second();
        }
    }
    sumOverRanks(sums, 2);
    return sums[0] <= rotation::facetting * sums[1];
}

//- Of a condition that updates itself, the zone still decides the flux
void turnWithZones(
    patchSampler<vector>& sampler,
    const frameZones& zones,
    fvPatchVectorField& U)
{
    const vectorField normals(U.patch().nf());
    const tensorField turned(
        updatesItself(U) ? tensorField(normals * normals)
                         : tensorField(U.size(), tensor::I));

    sampler.amend(
        [&zones, &U, turned, faces = sampler.faces()](
            vectorField& values, const pointField& points)
        {
            forAll(values, i)
            {
                if (const rotation* motion =
                        zones.motionOf(U.patch(), faces[i]))
                {
                    const auto turn = [&](vector& value, const point& x) {
                        value +=
                            turned[faces[i]] & (motion->velocity(x) - value);
                    };
                    turn(values[i], points[i]);
                    turn(U[faces[i]], U.patch().Cf()[faces[i]]);
                }
            }
        });
}

//- True if a turn moves a patch along itself. Its flat faces then cross the
//  motion only as far as their size explains.
bool isRoundAbout(const rotation& turn, const polyPatch& patch)
{
    scalar sums[2] = {0, 0};
    forAll(patch, i)
    {
        const vector area = patch.faceAreas()[i];
        const auto crossing = [&](const point& x)
        { return (turn.axis ^ turn.arm(x)) & area; };

        const scalar middle = crossing(patch.faceCentres()[i]);
        scalar spread =
            SMALL * mag(turn.arm(patch.faceCentres()[i])) * mag(area);
        for (const label pointi : patch[i])
        {
            spread =
                max(spread, mag(crossing(patch.points()[pointi]) - middle));
        }
        sums[0] += mag(middle);
        sums[1] += spread;
    }
    sumOverRanks(sums, 2);
    return 2 * sums[0] <= sums[1];
}

void turnAsBody(patchSampler<vector>& sampler, const fvPatchVectorField& U)
{
    const dictionary entries = patchEntries(U);
    const rotation turn{
        entries.get<point>("origin"), normalised(entries.get<vector>("axis"))};
    if (!isRoundAbout(turn, U.patch().patch()))
    {
        return;
    }

    const std::shared_ptr<Function1<scalar>> omega(
        Function1<scalar>::New("omega", entries).ptr());
    sampler.amend(
        [turn, omega, &time = U.db().time()](
            vectorField& values, const pointField& points)
        {
            const vector spin =
                omega->value(time.timeOutputValue()) * turn.axis;
            values = spin ^ (points - turn.origin);
        });
}

void takeFrameAtPoints(
    patchSampler<vector>& sampler,
    const caseFields& fields,
    const fvPatch& patch)
{
    const auto addFrame =
        [&fields](vectorField& values, const pointField& at, const scalar sign)
    {
        const rotation frame = fields.frame();
        forAll(values, i)
        {
            values[i] += sign * frame.velocity(at[i]);
        }
    };
    sampler.amendFaces([=, &patch](vectorField& values)
                       { addFrame(values, patch.Cf(), 1); });
    sampler.amend([=](vectorField& values, const pointField& points)
                  { addFrame(values, points, -1); });
}

} // namespace
} // namespace Foam

void Foam::followFrames(
    patchSampler<vector>& sampler, caseFields& fields, const label patchi)
{
    fvPatchVectorField& U = fields.U().boundaryFieldRef()[patchi];
    const velocityCondition condition = velocityCondition::of(U);

    if (condition.lacksFrame)
    {
        if (&fields.absoluteU() == &fields.U())
        {
            FatalErrorInFunction
                << "The patch " << U.patch().name() << " has " << U.type()
                << " in " << fields.U().objectPath()
                << ", which needs a rotating frame." << nl
                << "Give constant/SRFProperties, and call the field Urel."
                << exit(FatalError);
        }

        // A transient far field is absolute whatever its entry says
        const bool relative = patchEntries(U).getOrDefault("relative", false)
            && (condition.kind == velocityCondition::given
                || word(fields.mesh().ddtScheme(fields.U().name()))
                    == "steadyState");
        if (!relative)
        {
            takeFrameAtPoints(sampler, fields, U.patch());
        }
    }
    else if (
        condition.kind == velocityCondition::given
        && fields.zones().turns(U.patch())
        && !(updatesItself(U) && movesAlongItself(fields.zones(), U.patch())))
    {
        turnWithZones(sampler, fields.zones(), U);
    }
    else if (U.type() == "rotatingWallVelocity")
    {
        turnAsBody(sampler, U);
    }
}

void Foam::checkFrameBoundaries(const patchRoles& roles, caseFields& fields)
{
    const frameZones& zones = fields.zones();
    for (const patchParts* parts :
         {&roles.dirichlet, &roles.open, &roles.slip, &roles.symmetryPlanes})
    {
        for (const patchPart& part : *parts)
        {
            const fvPatchVectorField& U =
                fields.U().boundaryField()[part.patch];
            const fvPatch& patch = U.patch();
            if (!zones.turns(patch))
            {
                continue;
            }

            if (velocityCondition::of(U).kind == velocityCondition::given)
            {
                Info << "Patch " << patch.name()
                     << (updatesItself(U)
                             ? " keeps its own velocity along itself in its "
                               "MRF zone, as its condition updates itself"
                             : " turns with its MRF zone")
                     << nl;
            }
            else if (parts == &roles.dirichlet || parts == &roles.open)
            {
                WarningInFunction
                    << "Fluid crosses the patch " << patch.name()
                    << ", so it is"
                    << " taken as one of the nonRotatingPatches in "
                    << zones.entries().name() << ". List it there." << endl;
            }
            else if (!movesAlongItself(zones, patch))
            {
                FatalIOErrorInFunction(zones.entries())
                    << "The patch " << patch.name() << " has " << U.type()
                    << ", and an MRF zone would move it across itself, which is"
                    << " not supported." << nl
                    << "Give it noSlip, or list it in nonRotatingPatches."
                    << exit(FatalIOError);
            }
        }
    }
}
