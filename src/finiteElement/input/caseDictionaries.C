// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseDictionaries.H"

#include "stringOps.H"

#include <algorithm>

namespace Foam
{
namespace
{

//- True if one slip of the hand, or the case of letters, parts two words
bool nearlyEqual(const word& first, const word& second)
{
    const std::string a = stringOps::lower(first);
    const std::string b = stringOps::lower(second);
    const std::size_t i =
        std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();

    const auto rest = [i](const std::string& s, const std::size_t skip)
    { return s.substr(std::min(i + skip, s.size())); };

    const bool swapped = i + 1 < std::min(a.size(), b.size())
        && a[i] == b[i + 1] && a[i + 1] == b[i] && rest(a, 2) == rest(b, 2);

    return a == b
        || (b.size() > 3
            && (swapped || rest(a, 1) == rest(b, 1) || rest(a, 1) == rest(b, 0)
                || rest(a, 0) == rest(b, 1)));
}

//- The valid keyword that another is nearly, or nothing
word meantBy(const word& keyword, const wordList& valid)
{
    for (const word& candidate : valid)
    {
        if (!valid.found(keyword) && nearlyEqual(keyword, candidate))
        {
            return candidate;
        }
    }
    return word::null;
}

void refuseKeyword(
    const dictionary& dict, const word& keyword, const wordList& valid)
{
    FatalIOErrorInFunction(dict)
        << "Unknown keyword " << keyword << " in " << dict.dictName() << "."
        << nl << "The valid ones are " << flatOutput(valid) << "."
        << exit(FatalIOError);
}

} // namespace
} // namespace Foam

void Foam::checkKeywords(const dictionary& dict, const wordList& valid)
{
    for (const entry& e : dict)
    {
        if (!valid.found(e.keyword()))
        {
            refuseKeyword(dict, e.keyword(), valid);
        }
    }
}

void Foam::checkSpelling(const dictionary& dict, const wordList& valid)
{
    for (const entry& e : dict)
    {
        if (!meantBy(e.keyword(), valid).empty())
        {
            refuseKeyword(dict, e.keyword(), valid);
        }
    }
}

void Foam::warnOfSpelling(const dictionary& dict, const wordList& valid)
{
    static HashSet<string> warned;
    for (const entry& e : dict)
    {
        const word meant = meantBy(e.keyword(), valid);
        if (!meant.empty() && warned.insert(dict.name() + e.keyword()))
        {
            WarningInFunction << "Unknown keyword " << e.keyword() << " in "
                              << dict.name() << ", which has no effect." << nl
                              << "    Change it to " << meant
                              << ", or remove it." << endl;
        }
    }
}

Foam::dictionary Foam::activeEntries(const dictionary& list)
{
    dictionary active(list.name());
    for (const entry& e : list)
    {
        if (e.isDict() && e.dict().getOrDefault("active", true))
        {
            active.add(e.keyword(), e.dict());
        }
    }
    return active;
}

void Foam::checkNoneActive(
    const dictionary& file, const word& kind, const char* remedy)
{
    for (const entry& e : activeEntries(file.optionalSubDict("options")))
    {
        FatalIOErrorInFunction(file)
            << "The " << kind << " " << e.keyword() << " of type "
            << e.dict().getOrDefault<word>("type", kind) << " is not supported."
            << nl << "Remove it or set active no. " << remedy
            << exit(FatalIOError);
    }
}

Foam::label Foam::readChoice(
    const dictionary& dict, const word& keyword, const wordList& choices)
{
    const word chosen = dict.getOrDefault<word>(keyword, choices[0]);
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

Foam::string Foam::failureOf(const std::function<void()>& call)
{
    const bool threw[2] = {
        FatalError.throwExceptions(), FatalIOError.throwExceptions()};

    string message;
    try
    {
        call();
    }
    catch (const error& fatal)
    {
        message = fatal.message() + "\n";
    }

    FatalError.throwExceptions(threw[0]);
    FatalIOError.throwExceptions(threw[1]);
    return message;
}

void Foam::blameOn(
    const string& place, const char* remedy, const std::function<void()>& call)
{
    const string message = failureOf(call);
    if (!message.empty())
    {
        FatalErrorInFunction << "In " << place.c_str() << ":" << nl
                             << message.c_str() << remedy << exit(FatalError);
    }
}
