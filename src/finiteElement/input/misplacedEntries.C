// SPDX-License-Identifier: GPL-3.0-or-later

#include "misplacedEntries.H"

#include "Time.H"
#include "caseDictionaries.H"

#include <map>

void Foam::warnOfMisplaced(
    const fvMesh& mesh,
    const word& file,
    const word& name,
    const wordList& keywords)
{
    const std::map<word, const dictionary*> files{
        {"controlDict", &mesh.time().controlDict()},
        {"fvSchemes", &mesh.schemesDict()},
        {"fvSolution", &mesh.solutionDict()}};

    const dictionary& home = *files.at(file);
    const dictionary given = home.subOrEmptyDict(name);
    warnOfSpelling(home, wordList(1, name));

    for (const auto& [other, dict] : files)
    {
        for (const entry& e : *dict)
        {
            const word& keyword = e.keyword();
            const bool whole = keyword == name && other != file;
            if (whole || (keywords.found(keyword) && !given.found(keyword)))
            {
                WarningInFunction
                    << keyword << " has no effect where it stands in system/"
                    << other << '.' << nl << "    Move it to "
                    << (whole ? "" : name + " in ").c_str() << "system/" << file
                    << '.' << endl;
            }
        }
    }
}
