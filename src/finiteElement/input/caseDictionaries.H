// SPDX-License-Identifier: GPL-3.0-or-later
//
// Checking the keywords of a case, and naming the place of an error.

#ifndef caseDictionaries_H
#define caseDictionaries_H

#include "optionalFile.H"

#include <functional>

namespace Foam
{

//- Stop at a keyword that is not among the valid ones
void checkKeywords(const dictionary& dict, const wordList& valid);

//- Stop at a keyword that is nearly one of the valid ones. For dictionaries
//  that may hold other entries too.
void checkSpelling(const dictionary& dict, const wordList& valid);

//- The same, but only warn, and once for each keyword
void warnOfSpelling(const dictionary& dict, const wordList& valid);

//- The dictionaries in a list of models, but for those with `active no`
dictionary activeEntries(const dictionary& list);

//- Stop at each active entry of a list of models, such as fvOptions
void checkNoneActive(
    const dictionary& file, const word& kind, const char* remedy);

//- The index of an entry's word among the choices; the first is the default
label readChoice(
    const dictionary& dict, const word& keyword, const wordList& choices);

//- Make a call, and return the message of any fatal error in place of stopping
string failureOf(const std::function<void()>& call);

//- Make a call into OpenFOAM, which aborts at some bad input without naming
//  its place. Turn that into an ordinary fatal error.
void blameOn(
    const string& place, const char* remedy, const std::function<void()>& call);

} // namespace Foam

#endif
