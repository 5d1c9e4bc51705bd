// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchRoles.H"

#include "fixedNormalSlipFvPatchFields.H"
#include "fixedValueFvPatchFields.H"
#include "mixedFvPatchFields.H"
#include "patchConditions.H"
#include "rankMessages.H"
#include "regionSplit.H"
#include "volFields.H"

namespace Foam
{
namespace
{

template<class Type>
bool isOneOf(const fvPatchField<Type>& condition, const wordList& types)
{
    return types.found(condition.type());
}

//- The part of an open patch's rule that p decides; false if it is none
bool readPressureRule(const fvPatchScalarField& p, openRule& rule)
{
    using type = openRule::pressureType;

    // These derive from fixedValue, but need a density, gravity or more of the
    // flow than its flux
    const wordRe others(
        ".*[tT]otal.*Pressure|fanPressure|prgh.*|.*Hydrostatic.*|"
        "syringePressure|plenumPressure|waveSurfacePressure|mapped.*",
        wordRe::REGEX);

    rule.freePressureAtInflow =
        isOneOf(p, {"outletInlet", "fixedMeanOutletInlet"});
    if (isOneOf(p, {"totalPressure", "uniformTotalPressure"}))
    {
        rule.pressure = type::total;
    }
    else if (isOneOf(p, {"fixedMean", "fixedMeanOutletInlet"}))
    {
        rule.pressure = type::mean;
    }
    else if (p.type() == "zeroGradient")
    {
        rule.pressure = type::none;
    }
    else
    {
        return isOneOf(p, {"outletInlet", "freestreamPressure", "freestream"})
            || (isA<fixedValueFvPatchScalarField>(p) && !others(p.type()));
    }
    return true;
}

//- The same for U
bool readVelocityRule(const fvPatchVectorField& U, openRule& rule)
{
    using in = openRule::inflowType;
    using out = openRule::outflowType;

    if (isOneOf(
            U,
            {"inletOutlet",
             "uniformInletOutlet",
             "freestream",
             "freestreamVelocity"}))
    {
        rule.inflow = in::whole;
        return !patchEntries(U).found("freestreamBC");
    }

    if (isOneOf(
            U,
            {"pressureInletOutletVelocity",
             "pressureNormalInletOutletVelocity"}))
    {
        rule.inflow = in::tangential;
    }
    else if (U.type() == "pressureInletVelocity")
    {
        rule.inflow = in::tangential;
        rule.outflow = out::tangential;
    }
    else if (U.type() == "outletInlet")
    {
        rule.outflow = out::whole;
    }
    else if (U.type() == "advective")
    {
        rule.inflow = in::whole;
        rule.outflow = out::advected;

        const dictionary entries = patchEntries(U);
        if (entries.getOrDefault<scalar>("lInf", 0) > 0)
        {
            rule.relaxation = 1 / entries.get<scalar>("lInf");
            rule.farValue = entries.get<vector>("fieldInf");
        }
    }
    else
    {
        return givesGradient(U) || givesGradientExpression(U)
            || U.type() == "pressureInletOutletParSlipVelocity";
    }
    return true;
}

//- True for the types that write into the cells, the matrix or the mesh, or
// take
//  their value from a flux that only a given pressure can drive
template<class Type>
bool actsBeyondItsPatch(const fvPatchField<Type>& condition)
{
    return wordRe(
        ".*InternalValue|active.*BaffleVelocity|pressure(InletUniform|"
        "DirectedInlet)Velocity",
        wordRe::REGEX)(condition.type());
}

//- True if a condition names another flux than the flow's
template<class Type>
bool readsOtherFlux(const fvPatchField<Type>& condition)
{
    const dictionary entries = patchEntries(condition);
    return entries.getOrDefault<word>("phi", "phi") != "phi"
        || entries.getOrDefault<word>("U", "U") != "U";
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
    const vectorField& given =
        refCast<const mixedFvPatchVectorField>(U).refValue();
    const vectorField normals(U.patch().nf());

    const auto enters = [&](const feMesh::facet& f)
    {
        const label i = f.meshFace - U.patch().start();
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
    patchParts* role = nullptr;

    if (actsBeyondItsPatch(U) || actsBeyondItsPatch(p))
    {
        return false;
    }
    const bool follows = givesGradient(p) || isOneOf(p, {"slip", "symmetry"});

    if (isOneOf(U, {"cyclic", "wedge"}) && p.type() == U.type())
    {
        role = &periodic;
    }
    else if (U.type() == "symmetryPlane")
    {
        role = &symmetryPlanes;
    }
    else if (isOneOf(U, {"slip", "symmetry", "partialSlip"}) && follows)
    {
        role = &slip;
    }
    else if (U.type() == "fixedNormalSlip" && follows)
    {
        const vectorField& given =
            refCast<const fixedNormalSlipFvPatchVectorField>(U).fixedValue();
        whole.slides =
            gMax(mag(given & U.patch().nf()) - 1e-9 * mag(given)) > 0;
        role = whole.slides ? &dirichlet : &slip;
    }
    else if (readPressureRule(p, whole.rule) && readVelocityRule(U, whole.rule))
    {
        if (readsOtherFlux(U) || readsOtherFlux(p))
        {
            return false;
        }
        whole.rule.farValue = mesh.plane().toLocal(whole.rule.farValue);

        // Without a pressure, nothing but the given value drives an inflow
        const bool hasValue = whole.rule.inflow == openRule::inflowType::whole
            && U.type() != "advective";
        const bool lacksPressure = whole.rule.freePressureAtInflow
            || isOneOf(p, {"zeroGradient", "freestreamPressure", "freestream"});
        if (hasValue && (lacksPressure || U.type() == "freestreamVelocity"))
        {
            assignByDirection(whole, U);
            return true;
        }
        role =
            isOneOf(p, {"freestreamPressure", "freestream"}) ? nullptr : &open;
    }
    else if (
        isA<fixedValueFvPatchVectorField>(U) && givesGradient(p)
        && U.type() != "pressureInletVelocity")
    {
        whole.rule = {};
        role = &dirichlet;
    }

    if (role != nullptr)
    {
        addUnlessEmpty(*role, whole);
    }
    return role != nullptr;
}

Foam::patchRoles::patchRoles(
    const feMesh& mesh, const volVectorField& U, const volScalarField& p)
{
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

        // adjustPhi acts only if p is given nowhere, and on a U that is not
        if (part.rule.pressure == openRule::pressureType::none
            && (!levelIsFree()
                || isOneOf(Up, {"pressureInletVelocity", "outletInlet"})))
        {
            refuse(Up, p.boundaryField()[part.patch]);
        }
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
