// SPDX-License-Identifier: GPL-3.0-or-later

#include "givenEntries.H"

#include "Time.H"
#include "caseFiles.H"
#include "localIOdictionary.H"
#include "nodalExpression.H"
#include "untrappedArithmetic.H"
#include "volFields.H"

#include <utility>

namespace Foam
{
namespace
{

word keptName(const IOobject& field)
{
    return "given(" + field.db().name() + "." + field.name() + ")";
}

IOobject unregistered(const IOobject& field)
{
    return {
        field.name(),
        field.instance(),
        field.db(),
        IOobject::MUST_READ,
        IOobject::NO_WRITE,
        false};
}

//- Put the entries into the registry, so that the file is read only once
void keep(const IOobject& field, const dictionary& file)
{
    auto* kept = new IOdictionary(
        IOobject(keptName(field), field.instance(), field.time()));
    kept->dictionary::name() = field.objectPath();
    for (const entry& e : file)
    {
        if (e.keyword() != "internalField"
            || e.stream()[0] != word("nonuniform"))
        {
            kept->add(e);
        }
    }
    regIOobject::store(kept);
}

//- As in OpenFOAM: by the name, else by the last group, else by a pattern
const dictionary* entriesOf(const dictionary& file, const fvPatch& patch)
{
    const dictionary& all = file.subDict("boundaryField");
    const dictionary* found = all.findDict(patch.name(), keyType::LITERAL);
    if (found != nullptr)
    {
        return found;
    }
    for (const entry& e : all)
    {
        if (e.isDict() && patch.patch().inGroups().found(e.keyword()))
        {
            found = &e.dict();
        }
    }
    return found != nullptr ? found : all.findDict(patch.name());
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the dictionary
void expandExpressions(dictionary& dict)
{
    const entry* type = dict.findEntry("type");
    const bool holdsExpressions = type != nullptr && type->isStream()
        && type->stream().toString().rfind("expr", 0) == 0;

    // OpenFOAM's non-const iterator runs into freed memory if a dictionary's
    // last entry was given twice
    for (const entry& e : std::as_const(dict))
    {
        if (e.isDict())
        {
            expandExpressions(const_cast<dictionary&>(e.dict()));
        }
        else if (
            holdsExpressions
            && wordRe("expression|variables|.*Expr", wordRe::REGEX)(
                e.keyword()))
        {
            for (token& t : e.stream())
            {
                if (t.isString()
                    && t.stringToken().find('$') != std::string::npos)
                {
                    t = string(expandedExpression(t.stringToken(), dict));
                }
            }
        }
    }
}

} // namespace
} // namespace Foam

template<class Type>
Foam::GeometricField<Type, Foam::fvPatchField, Foam::volMesh> Foam::readField(
    const IOobject& file, const fvMesh& mesh)
{
    const localIOdictionary entries = [&file]
    {
        const untrappedArithmetic reading;
        return localIOdictionary(
            unregistered(file),
            GeometricField<Type, fvPatchField, volMesh>::typeName);
    }();

    // Neither these nor their entries can come from another library
    const wordRe plain(
        "calculated|fixedValue|fixedGradient|zeroGradient|noSlip|slip|mixed"
        "|inletOutlet|fixedFluxPressure|expr.*|empty|wedge|symmetry.*|cyclic"
        "|processor.*",
        wordRe::REGEX);

    bool allPlain = true;
    for (const fvPatch& patch : mesh.boundary())
    {
        if (const dictionary* own = entriesOf(entries, patch))
        {
            allPlain =
                allPlain && plain(own->getOrDefault<word>("type", "empty"));
            expandExpressions(const_cast<dictionary&>(*own));
        }
    }
    if (!allPlain)
    {
        loadLinkedLibraries(mesh.time());
    }

    checkNumbers(entries);
    keep(file, entries);
    return {file, mesh, entries};
}

const Foam::dictionary* Foam::givenEntries(
    const regIOobject& field, const fvPatch& patch)
{
    if (!field.time().foundObject<IOdictionary>(keptName(field)))
    {
        IOobject file = unregistered(field);
        if (!file.typeHeaderOk<localIOdictionary>(false))
        {
            return nullptr;
        }
        keep(field, localIOdictionary(file, file.headerClassName()));
    }
    return entriesOf(
        field.time().lookupObject<IOdictionary>(keptName(field)), patch);
}

template Foam::volScalarField Foam::readField(const IOobject&, const fvMesh&);
template Foam::volVectorField Foam::readField(const IOobject&, const fvMesh&);
