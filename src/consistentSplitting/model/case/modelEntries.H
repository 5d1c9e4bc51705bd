// SPDX-License-Identifier: GPL-3.0-or-later
//
// The optional constant/feModels, which selects models by their types:
//
//     momentumTerms { <name> { type <type>; ... } }
//     equations     { <field> { type <type>; ... } }
//
// An entry with `active no` is passed over.

#ifndef modelEntries_H
#define modelEntries_H

#include "fvMesh.H"

namespace Foam
{

//- The active entries of one of those two lists
dictionary modelEntries(const fvMesh& mesh, const word& list);

//- The constructor of an entry's type in a selection table, or an error
template<class Table>
auto constructorOf(const dictionary& entry, const Table* table)
{
    const word type = entry.get<word>("type");
    if (table == nullptr || !table->found(type))
    {
        FatalIOErrorInFunction(entry)
            << "Unknown type " << type << " for " << entry.dictName() << "."
            << nl << "The known ones are "
            << flatOutput(table != nullptr ? table->sortedToc() : wordList())
            << ". Name the library of another under libs in system/controlDict."
            << exit(FatalIOError);
    }
    return (*table)[type];
}

} // namespace Foam

#endif
