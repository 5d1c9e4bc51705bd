// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseDictionaries.H"

#include "Time.H"

Foam::dictionary Foam::optionalDictionary(
    const fvMesh& mesh, const word& folder, const word& name)
{
    const IOdictionary file(IOobject(
        name,
        folder,
        mesh,
        IOobject::READ_IF_PRESENT,
        IOobject::NO_WRITE,
        false));

    dictionary result(fileName(folder / name));
    result.merge(file);
    return result;
}

void Foam::checkKeywords(const dictionary& dict, const wordList& valid)
{
    for (const entry& e : dict)
    {
        if (!valid.found(e.keyword()))
        {
            FatalIOErrorInFunction(dict)
                << "Unknown keyword " << e.keyword() << " in "
                << dict.dictName() << "." << nl << "The valid ones are "
                << flatOutput(valid) << "." << exit(FatalIOError);
        }
    }
}

Foam::label Foam::readChoice(
    const dictionary& dict, const word& keyword, const wordList& choices)
{
    const word chosen = dict.lookupOrDefault<word>(keyword, choices[0]);
    const label index = choices.find(chosen);
    if (index < 0)
    {
        FatalIOErrorInFunction(dict)
            << "Unknown value " << chosen << " for " << keyword << "." << nl
            << "The valid ones are " << flatOutput(choices) << "."
            << exit(FatalIOError);
    }
    return index;
}
