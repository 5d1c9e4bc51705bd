// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchRoles.H"

#include "fixedNormalSlipFvPatchFields.H"
#include "mixedFvPatchFields.H"
#include "patchConditions.H"
#include "patchSampler.H"
#include "processorCyclicPolyPatch.H"
#include "rankMessages.H"
#include "regionSplit.H"
#include "volFields.H"

namespace Foam
{
namespace
{

openRule ruleOf(
    const fvPatchVectorField& U,
    const velocityCondition& velocity,
    const pressureCondition& pressure,
    const solutionPlane& plane)
{
    openRule rule{
        velocity.inflow,
        velocity.outflow,
        pressure.value,
        pressure.kind == pressureCondition::givenAtOutflow,
        pressure.kind == pressureCondition::givenAtInflow};

    if (rule.outflow == openRule::outflowType::advected)
    {
        const dictionary entries = patchEntries(U);
        if (entries.getOrDefault<scalar>("lInf", 0) > 0)
        {
            rule.relaxation = 1 / entries.get<scalar>("lInf");
            rule.farValue = plane.toLocal(entries.get<vector>("fieldInf"));
        }
    }
    return rule;
}

//- True if a condition names another flux than the flow's
template<class Type>
bool readsOtherFlux(const fvPatchField<Type>& condition, const word& U)
{
    const dictionary entries = patchEntries(condition);
    return entries.getOrDefault<word>("phi", "phi") != "phi"
        || entries.getOrDefault<word>("U", U) != U;
}

void refuse(const fvPatchVectorField& U, const fvPatchScalarField& p)
{
    FatalErrorInFunction
        << "The patch " << U.patch().name() << " has " << U.type() << " in "
        << U.internalField().objectPath() << " and " << p.type() << " in "
        << p.internalField().objectPath() << ", which is not supported." << nl
        << "For a wall or an inlet, give U a type derived from fixedValue, or"
        << " slip, and p zeroGradient." << nl
        << "For an open boundary, give U zeroGradient, inletOutlet or"
        << " pressureInletOutletVelocity, and p fixedValue or totalPressure."
        << nl << "For periodicity, use a plain cyclic with matching faces."
        << exit(FatalError);
}

//- decomposePar drops the jump from faces whose two sides it parts
void checkIsWhole(const fvPatchScalarField& p)
{
    const word& name = p.patch().name();
    if (onAnyRank(!processorCyclicPolyPatch::patchIDs(
                       name, p.patch().patch().boundaryMesh())
                       .empty()))
    {
        FatalErrorInFunction
            << "The patch " << name << " has " << p.type() << " in "
            << p.internalField().objectPath()
            << ", but the two sides of some faces lie on different ranks." << nl
            << "Add to system/decomposeParDict, and decompose again: "
               "constraints { jump { type preservePatches; patches ("
            << name << "); } }" << exit(FatalError);
    }
}

//- Each part of the mesh needs something to fix its pressure level
void checkRegions(const fvMesh& mesh, const patchParts& open)
{
    const regionSplit regions(mesh);
    if (regions.nRegions() == 1)
    {
        return;
    }

    scalarList isOpen(regions.nRegions(), Zero);
    for (const feMesh::facet& f : facetsOf(open))
    {
        isOpen[regions[mesh.faceOwner()[f.meshFace]]] = 1;
    }
    maxOverRanks(isOpen.data(), isOpen.size());

    if (isOpen.found(0))
    {
        FatalErrorInFunction
            << "The mesh in " << mesh.meshDir() << " has " << isOpen.size()
            << " separate regions, and not all have an open boundary." << nl
            << "Run them one by one, after splitMeshRegions."
            << exit(FatalError);
    }
}

bool hasNormalVelocity(const fvPatchVectorField& U)
{
    const vectorField& given =
        refCast<const fixedNormalSlipFvPatchVectorField>(U).fixedValue();
    return gMax(mag(given & U.patch().nf()) - 1e-9 * mag(given)) > 0;
}

void addUnlessEmpty(patchParts& parts, const patchPart& part)
{
    if (returnReduce(!part.facets.empty(), orOp<bool>()))
    {
        parts.push_back(part);
    }
}

} // namespace
} // namespace Foam

Foam::List<Foam::feMesh::facet> Foam::facetsOf(const patchParts& parts)
{
    List<feMesh::facet> all;
    for (const patchPart& part : parts)
    {
        all.append(part.facets);
    }
    return all;
}

void Foam::patchRoles::assignByDirection(
    const patchPart& whole, const fvPatchVectorField& U)
{
    const fvPatch& patch = U.patch();
    vectorField given(refCast<const mixedFvPatchVectorField>(U).refValue());

    // Such a condition learns its value only when it is updated
    if (hasFreestreamBC(U))
    {
        tmp<fvPatchVectorField> copy = U.clone();
        patchSampler<vector> stream(
            copy.ref(),
            patchDatum::value,
            patch.Cf(),
            identity(patch.size(), patch.start()));
        stream.update(U.db().time().value(), patchMoment::start);
        given = stream.values();
    }
    const vectorField normals(patch.nf());

    const auto enters = [&](const feMesh::facet& f)
    {
        const label i = f.meshFace - patch.start();
        return (given[i] & normals[i]) < -1e-6 * mag(given[i]);
    };

    addUnlessEmpty(dirichlet, {whole.patch, subsetList(whole.facets, enters)});
    addUnlessEmpty(
        open,
        {whole.patch, subsetList(whole.facets, enters, true), whole.rule});
}

bool Foam::patchRoles::assign(
    const feMesh& mesh,
    const fvPatchVectorField& U,
    const fvPatchScalarField& p)
{
    const label patchi = U.patch().index();
    patchPart whole{patchi, mesh.facets(labelList(1, patchi))};

    const velocityCondition velocity = velocityCondition::of(U);
    const pressureCondition pressure = pressureCondition::of(p);
    const patchRole role = roleOf(velocity, pressure);

    if (role >= patchRole::open)
    {
        const word& name = U.internalField().name();
        if (readsOtherFlux(U, name) || readsOtherFlux(p, name))
        {
            return false;
        }
        whole.rule = ruleOf(U, velocity, pressure, mesh.plane());
        whole.rule.entrains = p.type() == "entrainmentPressure";
        whole.rule.absolute = pressure.value == openRule::pressureType::total
            && patchEntries(p).getOrDefault<word>("U", "U") != name;
    }
    else if (pressure.kind == pressureCondition::jump)
    {
        checkIsWhole(p);
        addUnlessEmpty(jumps, whole);
    }
    else if (
        role != patchRole::refused
        && (pressure.kind == pressureCondition::given
            || pressure.kind == pressureCondition::givenAtInflow))
    {
        addUnlessEmpty(anchors, whole);
    }

    switch (role)
    {
    case patchRole::refused:
        return false;
    case patchRole::periodic:
        addUnlessEmpty(periodic, whole);
        break;
    case patchRole::symmetryPlane:
        addUnlessEmpty(symmetryPlanes, whole);
        break;
    case patchRole::slip:
        addUnlessEmpty(slip, whole);
        break;
    case patchRole::normalGiven:
        whole.slides = hasNormalVelocity(U);
        addUnlessEmpty(whole.slides ? dirichlet : slip, whole);
        break;
    case patchRole::given:
        addUnlessEmpty(dirichlet, whole);
        break;
    case patchRole::open:
        addUnlessEmpty(open, whole);
        break;
    case patchRole::byDirection:
        // Where the stream enters may change as the mesh turns
        if (mesh.moves())
        {
            whole.rule.inflow = openRule::inflowType::imposed;
            addUnlessEmpty(open, whole);
            break;
        }
        assignByDirection(whole, U);
        break;
    }
    return true;
}

void Foam::patchRoles::assignWallFunctions(
    caseFields& fields, const labelUList& modelled)
{
    for (const label patchi : modelled)
    {
        const fvPatchVectorField& U = fields.U().boundaryField()[patchi];
        if (U.type() == "partialSlip")
        {
            FatalErrorInFunction
                << "The patch " << U.patch().name() << " has partialSlip in "
                << fields.U().objectPath()
                << " and a wall function for nut, which is not supported." << nl
                << "Give it noSlip or slip." << exit(FatalError);
        }
    }

    for (patchPart& part : std::exchange(dirichlet, {}))
    {
        const fvPatchVectorField& U = fields.U().boundaryField()[part.patch];
        if (!modelled.found(part.patch)
            || velocityCondition::of(U).kind != velocityCondition::given)
        {
            dirichlet.push_back(part);
            continue;
        }

        // One that moves with the mesh is at rest to the elements
        const bool atRest = movesWithMesh(U)
            || (wordList{"noSlip", "fixedValue", "movingWallVelocity"}.found(
                    U.type())
                && !onAnyRank(sum(mag(U)) > 0)
                && !fields.zones().turns(U.patch()));

        wallFunctions.append(part.patch);
        part.slides = !atRest;
        (atRest ? slip : dirichlet).push_back(part);
    }
}

Foam::patchRoles::patchRoles(
    const feMesh& mesh, caseFields& fields, const labelUList& modelled)
{
    const volVectorField& U = fields.U();
    const volScalarField& p = fields.p();
    const polyBoundaryMesh& patches = mesh.mesh().boundaryMesh();
    for (label patchi = 0; patchi < patches.nNonProcessor(); ++patchi)
    {
        const fvPatchVectorField& Up = U.boundaryField()[patchi];
        const fvPatchScalarField& pp = p.boundaryField()[patchi];

        // A decomposition may move all faces of a cyclic to processor patches
        const bool used =
            Up.patch().coupled() || returnReduce(!Up.empty(), orOp<bool>());

        if (used && !assign(mesh, Up, pp))
        {
            refuse(Up, pp);
        }
    }

    assignWallFunctions(fields, modelled);
    checkFreeOutflows(U, p);
    checkRegions(U.mesh(), open);
}

bool Foam::patchRoles::levelIsFree() const
{
    return std::all_of(
        open.begin(),
        open.end(),
        [](const patchPart& part)
        { return part.rule.pressure == openRule::pressureType::none; });
}

void Foam::patchRoles::checkFreeOutflows(
    const volVectorField& U, const volScalarField& p) const
{
    for (const patchPart& part : open)
    {
        const fvPatchVectorField& Up = U.boundaryField()[part.patch];

        // The stock solvers hold the flux of such a U at its first value
        if (part.rule.pressure == openRule::pressureType::none
            && (part.rule.outflow == openRule::outflowType::tangential
                || part.rule.outflow == openRule::outflowType::whole))
        {
            refuse(Up, p.boundaryField()[part.patch]);
        }
    }

    for (const patchPart& part : anchors)
    {
        const fvPatchVectorField& Up = U.boundaryField()[part.patch];
        WarningInFunction << "The patch " << Up.patch().name() << " has "
                          << Up.type() << " for " << U.name()
                          << ", which decides its flux. So its "
                          << p.boundaryField()[part.patch].type() << " for "
                          << p.name()
                          << (levelIsFree()
                                  ? " sets only the level of the pressure"
                                  : " is not used")
                          << ", as in the stock solvers on a fine mesh." << nl
                          << "    For a flow that this pressure drives, give "
                          << U.name() << " zeroGradient there." << endl;
    }

    if (levelIsFree() && open.size() > 1)
    {
        WarningInFunction << "No patch in " << p.objectPath()
                          << " gives the pressure, so"
                          << " little decides how the flow divides between the "
                          << label(open.size()) << " open ones." << nl
                          << "    Give p a fixedValue or a fixedMean on each."
                          << endl;
    }
}

Foam::List<Foam::feMesh::facet> Foam::patchRoles::closedFacets() const
{
    List<feMesh::facet> all = facetsOf(dirichlet);
    all.append(facetsOf(slip));
    all.append(facetsOf(symmetryPlanes));
    return all;
}
