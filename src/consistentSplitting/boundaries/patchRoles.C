// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchRoles.H"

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

//- A static pressure that does not depend on the flow, or a total one
bool givesPressure(const fvPatchScalarField& p)
{
    // These derive from fixedValue, but follow the flow or gravity
    const wordRe followers(
        ".*[tT]otal.*Pressure|fanPressure|prgh.*|.*Hydrostatic.*|"
        "syringePressure"
        "|plenumPressure|waveSurfacePressure|fixedMean|mapped.*",
        wordRe::REGEX);

    return givesTotalPressure(p)
        || (isA<fixedValueFvPatchScalarField>(p) && !followers(p.type()));
}

bool hasEntry(const fvPatchVectorField& U, const word& keyword)
{
    return patchEntries(U).found(keyword);
}

void refuse(const fvPatchVectorField& U, const fvPatchScalarField& p)
{
    FatalErrorInFunction
        << "The patch " << U.patch().name() << " has " << U.type() << " in "
        << U.internalField().objectPath() << " and " << p.type() << " in "
        << p.internalField().objectPath() << ", which is not supported." << nl
        << "For a wall or an inlet, give U a type derived from fixedValue, or"
        << " slip, and p zeroGradient." << nl
        << "For an open boundary, give U zeroGradient, inletOutlet or a plain"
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

bool Foam::givesTotalPressure(const fvPatchScalarField& p)
{
    return isOneOf(p, {"totalPressure", "uniformTotalPressure"});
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
        {whole.patch, subsetList(whole.facets, enters, true), backflow::full});
}

bool Foam::patchRoles::assign(
    const feMesh& mesh,
    const fvPatchVectorField& U,
    const fvPatchScalarField& p)
{
    const label patchi = U.patch().index();
    patchPart whole{patchi, mesh.facets(labelList(1, patchi))};
    patchParts* role = nullptr;

    if (isOneOf(U, {"cyclic", "wedge"}) && p.type() == U.type())
    {
        role = &periodic;
    }
    else if (U.type() == "symmetryPlane")
    {
        role = &symmetryPlanes;
    }
    else if (
        isOneOf(U, {"slip", "symmetry"})
        && (givesGradient(p) || isOneOf(p, {"slip", "symmetry"})))
    {
        role = &slip;
    }
    else if (
        isOneOf(U, {"inletOutlet", "freestream", "freestreamVelocity"})
        && !hasEntry(U, "freestreamBC")
        && (givesPressure(p)
            || isOneOf(p, {"freestreamPressure", "outletInlet", "freestream"})))
    {
        assignByDirection(whole, U);
        return true;
    }
    else if (givesPressure(p))
    {
        const bool normalInflow = U.type() == "pressureInletVelocity"
            || (U.type() == "pressureInletOutletVelocity"
                && !hasEntry(U, "tangentialVelocity"));

        if (normalInflow || givesGradient(U) || givesGradientExpression(U))
        {
            role = &open;
        }
        whole.damping = normalInflow ? backflow::tangential : backflow::none;
        whole.damping = givesTotalPressure(p) ? backflow::full : whole.damping;
    }
    else if (
        isA<fixedValueFvPatchVectorField>(U) && givesGradient(p)
        && U.type() != "pressureInletVelocity")
    {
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

    checkRegions(U.mesh(), open);
}

Foam::List<Foam::feMesh::facet> Foam::patchRoles::closedFacets() const
{
    List<feMesh::facet> all = facetsOf(dirichlet);
    all.append(facetsOf(slip));
    all.append(facetsOf(symmetryPlanes));
    return all;
}
