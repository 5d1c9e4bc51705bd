// SPDX-License-Identifier: GPL-3.0-or-later

#include "usableNumbers.H"

#include "wordRe.H"

namespace Foam
{
namespace
{

template<class Type>
bool isUsableList(const token::compound& list)
{
    const auto* values = dynamic_cast<const List<Type>*>(&list);
    return values == nullptr || isUsable<Type>(*values);
}

//- True for the first of a pair in a list of pairs
bool startsRow(const tokenList& all, const label i)
{
    const auto is = [&all](const label j, const token::punctuationToken mark)
    { return j >= 0 && j < all.size() && all[j] == mark; };

    return is(i - 1, token::BEGIN_LIST)
        && (is(i - 2, token::BEGIN_LIST) || is(i - 2, token::END_LIST))
        && (is(i + 1, token::BEGIN_LIST) || is(i + 2, token::END_LIST));
}

bool holdsUsableNumbers(const tokenList& all)
{
    // OpenFOAM takes these for the name of a quantity that has no value
    static const wordRe notFinite("(?i)nan|inf|infinity", wordRe::REGEX);

    bool usable = all.empty() || !all.last().isWord()
        || !notFinite(all.last().wordToken());
    forAll(all, i)
    {
        if (all[i].isNumber())
        {
            usable = usable && (isUsable(all[i].number()) || startsRow(all, i));
        }
        else if (all[i].isCompound())
        {
            usable = usable && isUsableList<scalar>(all[i].compoundToken())
                && isUsableList<vector>(all[i].compoundToken());
        }
    }
    return usable;
}

} // namespace
} // namespace Foam

void Foam::refuseNumber(const word& keyword, const fileName& file)
{
    FatalErrorInFunction << "The entry " << keyword << " in " << file
                         << " has a number that is not finite, or is " << absurd
                         << " or more in size." << nl
                         << "Correct it, and check its units."
                         << exit(FatalError);
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the dictionary
void Foam::checkNumbers(const dictionary& dict)
{
    static const wordRe limit(
        "(max|min).*|.*(Max|Min|Interval)|time(Start|End)|duration|start|lInf",
        wordRe::REGEX);

    for (const entry& e : dict)
    {
        if (e.isDict())
        {
            checkNumbers(e.dict());
        }
        else if (!holdsUsableNumbers(e.stream()) && !limit(e.keyword()))
        {
            refuseNumber(e.keyword(), dict.name());
        }
    }
}
