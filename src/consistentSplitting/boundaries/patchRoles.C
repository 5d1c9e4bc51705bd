// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchRoles.H"

#include "emptyFvPatch.H"
#include "fixedGradientFvPatchFields.H"
#include "fixedValueFvPatchFields.H"
#include "haloExchange.H"
#include "patchSampler.H"
#include "processorFvPatch.H"
#include "regionSplit.H"
#include "volFields.H"
#include "zeroGradientFvPatchFields.H"

namespace Foam
{
namespace
{

template<class Type>
bool givesGradient(const fvPatchField<Type>& condition)
{
    return isA<zeroGradientFvPatchField<Type>>(condition)
        || isA<fixedGradientFvPatchField<Type>>(condition);
}

//- An exprMixed whose fraction is zero. v1912 drops such a fraction from what
//  it writes, so that a missing one counts too.
bool givesGradientExpression(const fvPatchVectorField& condition)
{
    if (condition.type() != "exprMixed")
    {
        return false;
    }

    const dictionary entries = patchEntries(condition);
    if (!entries.found("fractionExpr"))
    {
        return true;
    }

    const nodalExpression fraction(entries, "fractionExpr", 1);
    if (fraction.dependsOnPosition() || fraction.dependsOnTime())
    {
        return false;
    }
    scalar value = 1;
    fraction.evaluate(List<point>(1, point::zero), 0, &value);
    return value == 0;
}

//- A pressure that does not depend on the flow
bool givesPressure(const fvPatchScalarField& condition)
{
    return wordList{
        "fixedValue",
        "uniformFixedValue",
        "exprFixedValue",
        "codedFixedValue",
        "timeVaryingMappedFixedValue"}
        .found(condition.type());
}

void refuse(const fvPatchVectorField& U, const fvPatchScalarField& p)
{
    FatalErrorInFunction
        << "The patch " << U.patch().name() << " has " << U.type() << " in "
        << U.internalField().objectPath() << " and " << p.type() << " in "
        << p.internalField().objectPath() << ", which is not supported." << nl
        << "For a wall or an inlet, give U a type derived from fixedValue, and"
        << " p zeroGradient." << nl
        << "For an open boundary, give U zeroGradient or fixedGradient, and p"
        << " fixedValue." << exit(FatalError);
}

//- Each part of the mesh needs something to fix its pressure level
void checkRegions(const fvMesh& mesh, const labelUList& open)
{
    const regionSplit regions(mesh);
    if (regions.nRegions() == 1)
    {
        return;
    }

    scalarList isOpen(regions.nRegions(), Zero);
    for (const label patchi : open)
    {
        for (const label celli : mesh.boundary()[patchi].faceCells())
        {
            isOpen[regions[celli]] = 1;
        }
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

} // namespace
} // namespace Foam

Foam::patchRoles::patchRoles(const volVectorField& U, const volScalarField& p)
{
    for (const fvPatch& patch : U.mesh().boundary())
    {
        if (isA<emptyFvPatch>(patch) || isA<processorFvPatch>(patch)
            || returnReduce(patch.size(), sumOp<label>()) == 0)
        {
            continue;
        }

        const fvPatchVectorField& Up = U.boundaryField()[patch.index()];
        const fvPatchScalarField& pp = p.boundaryField()[patch.index()];

        if (isA<fixedValueFvPatchVectorField>(Up) && givesGradient(pp))
        {
            dirichlet.append(patch.index());
        }
        else if (
            (givesGradient(Up) || givesGradientExpression(Up))
            && givesPressure(pp))
        {
            open.append(patch.index());
        }
        else
        {
            refuse(Up, pp);
        }
    }

    checkRegions(U.mesh(), open);
}
