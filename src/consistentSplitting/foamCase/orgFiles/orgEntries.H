// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the translations of the several files share.

#ifndef orgEntries_H
#define orgEntries_H

#include "dictionary.H"

#include <vector>

namespace Foam
{

namespace org
{

//- True if constant/ has a file of that branch in place of ours
bool isCase();

//- True if it is of release 11 or later, by its solver or its walls
bool isModular();

//- For a path within the case
bool hasFile(const fileName& file);

//- Its entries in SI units; empty if it is absent
dictionary entriesOf(const fileName& file);

//- The entries of a text
dictionary parsed(const std::string& text);

//- Those that are dictionaries
std::vector<dictionary*> subDicts(dictionary& dict);

//- Empty unless the entry is a single word
word wordOf(const dictionary& dict, const word& keyword);

//- The value of an entry that may have a name and dimensions too
scalar numberOf(const dictionary& dict, const word& keyword);

//- Does nothing if there is no such entry
void rename(dictionary& dict, const word& from, const word& to);

//- Later releases leave out the ending Coeffs from a model's dictionary
void addCoeffsNames(dictionary& dict);

//- Turn select and its short forms into selectionMode
void translateSelection(dictionary& dict);

//- Turn an entry rpm into omega
void translateRpm(dictionary& dict);

[[noreturn]] void refuse(
    const dictionary& dict, const std::string& what, const char* remedy);

//- A file may be read several times
void warnOnce(const std::string& text);

//- Stop at any of some keywords, which OpenFOAM would pass over
void refuseKeywords(const dictionary& dict, const wordList& keywords);

// One for each kind of file

//- Take the units off all values, and spell out all dimensions
void translateUnits(dictionary& dict);

void translateViscosity(dictionary& properties);
void translateTurbulence(dictionary& properties);
void translateOptions(dictionary& options, bool isOfOrg);
void translateField(const word& name, dictionary& field);
void translateFunctions(dictionary& functions);

//- Those of time, wherever they stand
void translateFunctionsOfTime(dictionary& dict);

//- How the type of a function object starts whose template has no counterpart
constexpr const char* unknownTemplate = "unknownTemplate:";

//- Let #includeFunc and #includeEtc find that branch's templates
void takeOverDirectives();

} // namespace org

} // namespace Foam

#endif
