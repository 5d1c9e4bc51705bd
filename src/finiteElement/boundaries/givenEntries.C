// SPDX-License-Identifier: GPL-3.0-or-later

#include "givenEntries.H"

#include "Time.H"
#include "localIOdictionary.H"

namespace Foam
{
namespace
{

//- The file is read once, and kept in the registry
const dictionary* fileOf(const regIOobject& field)
{
    const objectRegistry& registry = field.db();
    const word name("given(" + field.name() + ")");
    if (!registry.foundObject<IOdictionary>(name))
    {
        IOobject io(
            field.name(),
            field.instance(),
            registry,
            IOobject::MUST_READ,
            IOobject::NO_WRITE,
            false);
        if (!io.typeHeaderOk<localIOdictionary>(false))
        {
            return nullptr;
        }

        localIOdictionary file(io, io.headerClassName());
        const entry* values = file.findEntry("internalField");
        if (values != nullptr && values->stream()[0] == word("nonuniform"))
        {
            file.remove("internalField");
        }

        auto* kept =
            new IOdictionary(IOobject(name, field.instance(), registry));
        kept->dictionary::name() = io.objectPath();
        kept->merge(file);
        regIOobject::store(kept);
    }
    return &registry.lookupObject<IOdictionary>(name);
}

} // namespace
} // namespace Foam

const Foam::dictionary* Foam::givenEntries(
    const regIOobject& field, const fvPatch& patch)
{
    const dictionary* file = fileOf(field);
    if (file == nullptr)
    {
        return nullptr;
    }

    // As in OpenFOAM: the name, else the last group, else a pattern
    const dictionary& all = file->subDict("boundaryField");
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
