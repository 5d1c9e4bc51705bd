// SPDX-License-Identifier: GPL-3.0-or-later

#include "restartHeader.H"

#include "bdfWeights.H"
#include "lagrangeElement.H"
#include "scalarList.H"

namespace Foam
{
namespace
{

//- No run has a larger number, or a step or a psi below its inverse
constexpr scalar largest = 1e40;

class headerCheck
{
    const dictionary& header_;

    tokenList tokens(const word& keyword) const
    {
        const entry* found = header_.findEntry(keyword, keyType::LITERAL);
        return found != nullptr ? static_cast<const tokenList&>(found->stream())
                                : tokenList();
    }

public:
    bool sound = true;

    explicit headerCheck(const dictionary& header) : header_(header)
    {
    }

    void require(const bool holds)
    {
        sound = sound && holds;
    }

    label count(const word& keyword, const label least, const label most)
    {
        const tokenList given = tokens(keyword);
        require(
            given.size() == 1 && given[0].isLabel()
            && given[0].labelToken() >= least && given[0].labelToken() <= most);
        return sound ? given[0].labelToken() : least;
    }

    void flag(const word& keyword)
    {
        const tokenList given = tokens(keyword);
        require(
            given.size() == 1 && given[0].isWord()
            && (given[0].wordToken() == "true"
                || given[0].wordToken() == "false"));
    }

    //- ( name nKnown low high )
    void carried(const word& keyword, const label nLevels)
    {
        const tokenList given = tokens(keyword);
        require(
            given.size() == 6 && given[1].isWord() && given[2].isLabel()
            && given[3].isNumber() && given[4].isNumber());
        require(
            sound && given[2].labelToken() >= 1
            && given[2].labelToken() <= nLevels && -largest < given[3].number()
            && given[3].number() <= given[4].number()
            && given[4].number() < largest);
    }

    //- A list of whole numbers, of any length
    void labels(const word& keyword)
    {
        const tokenList given = tokens(keyword);
        numbers(keyword, max(given.size() - 2, label(0)));
        for (label i = 1; i + 1 < given.size(); ++i)
        {
            require(given[i].isLabel());
        }
    }

    //- A list of n; ones if it is not sound
    scalarList numbers(const word& keyword, const label n)
    {
        const tokenList given = tokens(keyword);
        require(
            given.size() == n + 2 && given.first() == token::BEGIN_LIST
            && given.last() == token::END_LIST);

        scalarList values(n, 1.0);
        for (label i = 0; i < n && sound; ++i)
        {
            require(
                given[i + 1].isNumber()
                && mag(given[i + 1].number()) < largest);
            values[i] = sound ? given[i + 1].number() : 1;
        }
        return values;
    }
};

} // namespace
} // namespace Foam

bool Foam::isSoundHeader(const dictionary& header)
{
    headerCheck check(header);
    const label version = check.count("formatVersion", 1, labelMax);
    check.count("dimension", 2, 3);
    check.count("velocityOrder", 1, lagrangeElement::maxOrder);
    check.count("velocityNodes", 1, labelMax);
    check.count("digitsOfU", 0, labelMax);
    check.count("timeIndex", 0, labelMax - 1);
    check.flag("steady");
    check.numbers("mesh", 7);
    if (header.found("cellDimension"))
    {
        check.count("cellDimension", 2, 3);
    }
    if (header.found("pressureLevel"))
    {
        check.numbers("pressureLevel", 1);
    }
    if (header.found("layeredPatches"))
    {
        check.labels("layeredPatches");
    }
    if (version > 5)
    {
        const scalarList orders = check.numbers("orders", 2);
        check.require(min(orders) >= 0 && orders[0] <= 3 && orders[1] <= 1);
    }
    else if (version > 1)
    {
        check.flag("extrapolatedU");
    }

    const scalarList clock = check.numbers("clock", 4);
    check.require(
        clock[1] > 1 / largest && clock[2] > 1 / largest && clock[3] >= 0
        && clock[3] < labelMax);
    check.require(min(check.numbers("parameters", version > 1 ? 3 : 4)) >= 0);

    // The oldest level may be the start, which no step has led to
    const label nLevels = check.count("nLevels", 1, bdfWeights::maxOrder);
    if (header.found("moves"))
    {
        check.flag("moves");
    }

    scalar later = clock[1];
    for (label i = 0; i < nLevels; ++i)
    {
        const scalarList level = check.numbers("level" + name(i), 5);
        const bool stepped = i + 1 < nLevels || level[0] != 0;
        check.require(!stepped || (level[0] > 1 / largest && level[1] >= 1));
        check.require(level[1] >= 0 && level[1] <= 3);
        check.require(min(mag(level[2]), mag(level[3])) > 1 / largest);

        // The weights of BDF divide by the differences of the levels' times,
        // and of the next
        check.require(!stepped || level[0] > 1e-12 * later);
        later += level[0];
    }

    const label nCarried =
        version > 3 ? check.count("nCarried", 0, header.size()) : 0;
    for (label k = 0; k < nCarried; ++k)
    {
        check.carried("carried" + name(k), nLevels);
        if (const word order("carriedOrder" + name(k)); header.found(order))
        {
            check.count(order, 0, 3);
        }
    }
    return check.sound;
}
