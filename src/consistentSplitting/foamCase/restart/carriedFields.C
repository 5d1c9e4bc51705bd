// SPDX-License-Identifier: GPL-3.0-or-later

#include "carriedFields.H"

std::vector<const Foam::feField*> Foam::storeCarried(
    const coupledEquations& equations, const label nLevels, Ostream& header)
{
    std::vector<const feField*> group;
    label count = 0;
    for (const auto& equation : equations)
    {
        const carriedLevel& newest = equation->level();
        header.writeEntry(word("carriedOrder" + name(count)), newest.order);
        header.writeKeyword(word("carried" + name(count++)))
            << "( field_" << equation->name().c_str() << ' '
            << min(newest.nKnown, nLevels) << ' ' << newest.low << ' '
            << newest.high << " );" << nl;

        for (label i = 0; i < nLevels; ++i)
        {
            group.push_back(&equation->level(i).values);
        }
    }
    header.writeEntry("nCarried", count);
    return group;
}

Foam::label Foam::nCarriedIn(const dictionary& header)
{
    return header.get<label>("formatVersion") < 4
        ? 0
        : header.get<label>("nCarried");
}

Foam::servedEquations Foam::readCarried(
    const coupledEquations& equations,
    const timeHistory& history,
    const dictionary& header,
    storedElements& stored)
{
    const label nLevels = header.get<label>("nLevels");
    const label nCarried = nCarriedIn(header);

    servedEquations served;
    std::vector<feField*> group(std::size_t(nCarried) * nLevels);
    for (label k = 0; k < nCarried; ++k)
    {
        const tokenList& entry = header.lookup("carried" + name(k));
        for (const auto& equation : equations)
        {
            if (entry[1].wordToken()
                    != word::validate("field_" + equation->name())
                || !equation->restarts())
            {
                continue;
            }
            served[equation.get()] = k;
            equation->level().order = header.getOrDefault<label>(
                "carriedOrder" + name(k), history[0].order);
            for (label i = 0; i < history.nKnown(); ++i)
            {
                carriedLevel& level = equation->level(i);
                level.nKnown = max(entry[2].labelToken() - i, label(1));
                level.low = entry[3].number();
                level.high = entry[4].number();
                group[k * nLevels + i] = &level.values;
            }
        }
    }
    if (served.empty())
    {
        return served;
    }

    // The first field tells the file which nodes are wanted
    feScalarField spare(history[0].U.space());
    group[0] = group[0] != nullptr ? group[0] : &spare;
    return stored.readScalars(group) ? served : servedEquations();
}
