// SPDX-License-Identifier: GPL-3.0-or-later

#include "modelEntries.H"

#include "Time.H"
#include "caseDictionaries.H"

Foam::dictionary Foam::modelEntries(const fvMesh& mesh, const word& list)
{
    const dictionary file =
        optionalDictionary(mesh, mesh.time().constant(), "feModels");

    // Other entries may stand there for macros to use
    const wordList lists{"momentumTerms", "equations"};
    dictionary groups(file.name());
    for (const entry& e : file)
    {
        if (e.isDict())
        {
            groups.add(e);
        }
    }
    checkKeywords(groups, lists);

    return activeEntries(file.subOrEmptyDict(list));
}
