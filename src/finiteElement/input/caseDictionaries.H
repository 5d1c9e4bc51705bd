// SPDX-License-Identifier: GPL-3.0-or-later
//
// Reading the optional dictionaries of a case, and checking keywords.

#ifndef caseDictionaries_H
#define caseDictionaries_H

#include "IOdictionary.H"
#include "fvMesh.H"

#include <functional>

namespace Foam
{

//- A file of the case that may be absent, and is then empty. One that exists
//  but cannot be read is an error. It may start with a byte-order mark.
class optionalFile : public IOdictionary
{
    void readMarked(const std::string& text);

public:
    //- To be registered and watched for changes, or neither
    optionalFile(
        const fvMesh& mesh, const word& folder, const word& name, bool watch);

    bool read() override;

    //- Constant iterators only. OpenFOAM's others run into freed memory if the
    //  last entry was given twice.
    decltype(auto) begin() const
    {
        return dictionary::begin();
    }

    decltype(auto) end() const
    {
        return dictionary::end();
    }
};

//- The entries of an optionalFile
dictionary optionalDictionary(
    const fvMesh& mesh, const word& folder, const word& name);

//- Stop at a keyword that is not among the valid ones
void checkKeywords(const dictionary& dict, const wordList& valid);

//- Stop at a keyword that is nearly one of the valid ones. For dictionaries
//  that may hold other entries too.
void checkSpelling(const dictionary& dict, const wordList& valid);

//- The same, but only warn, and once for each keyword
void warnOfSpelling(const dictionary& dict, const wordList& valid);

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
