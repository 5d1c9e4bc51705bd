// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodalExpression.H"

#include "caseDictionaries.H"
#include "exprString.H"
#include "expressionParser.H"
#include "stringList.H"
#include "stringOps.H"
#include "untrappedArithmetic.H"

#include <algorithm>

namespace Foam
{
namespace
{

//- The variables entry: one string or a list of them
stringList variables(const dictionary& dict)
{
    const entry* found = dict.findEntry("variables", keyType::LITERAL);
    if (found == nullptr)
    {
        return {};
    }
    if (found->stream().size() == 1)
    {
        return stringList(1, dict.get<string>("variables"));
    }
    return dict.get<stringList>("variables");
}

} // namespace
} // namespace Foam

std::string Foam::expandedExpression(std::string text, const dictionary& dict)
{
    stringOps::inplaceRemoveComments(text);

    // OpenFOAM checks $[name], but lets any other macro expand to nothing
    std::string others = text;
    for (std::size_t i = others.find("$["); i != std::string::npos;
         i = others.find("$[", i))
    {
        others.erase(i, 1);
    }
    blameOn(
        "the expression \"" + text + "\" in " + dict.name(),
        "Define the macro, or correct its name.",
        [&]
        {
            stringOps::inplaceExpand(others, dict, true, false, false);
            expressions::exprString::inplaceExpand(text, dict);
        });
    return text;
}

Foam::nodalExpression Foam::nodalExpression::attempt(
    const dictionary& dict, const word& keyword, const label nComponents)
{
    nodalExpression result;
    result.file_ = dict.name();
    result.keyword_ = keyword;

    try
    {
        expressionParser parser(result.program_);
        for (const string& assignments : variables(dict))
        {
            parser.define(expandedExpression(assignments, dict));
        }
        result.result_ =
            parser.parse(expandedExpression(dict.get<string>(keyword), dict));

        if (label(result.result_.size()) != nComponents)
        {
            result.problem_ = nComponents == 1
                ? "it gives a vector where a scalar is needed"
                : "it gives a scalar where a vector is needed";
        }
    }
    catch (const expressionParser::failure& failure)
    {
        result.problem_ = failure.what();
    }
    return result;
}

Foam::nodalExpression::nodalExpression(
    const dictionary& dict, const word& keyword, const label nComponents)
    : nodalExpression(attempt(dict, keyword, nComponents))
{
    if (!problem_.empty())
    {
        FatalIOErrorInFunction(dict)
            << "Cannot read the expression " << keyword << ": "
            << problem_.c_str() << "." << nl
            << "Write it with numbers, pos(), time(), vector(x, y, z),"
            << " operators and mathematical functions." << exit(FatalIOError);
    }
}

bool Foam::nodalExpression::dependsOnTime() const
{
    return std::any_of(
        result_.begin(),
        result_.end(),
        [this](const int r) { return program_.dependsOnTime(r); });
}

bool Foam::nodalExpression::dependsOnPosition() const
{
    return std::any_of(
        result_.begin(),
        result_.end(),
        [this](const int r) { return program_.dependsOnPosition(r); });
}

void Foam::nodalExpression::evaluateUnchecked(
    const UList<point>& points, const scalar time, scalar* values) const
{
    const untrappedArithmetic untrapped;
    program_.setTime(time);

    for (label first = 0; first < points.size();
         first += expressionProgram::chunk)
    {
        const int n =
            int(min(label(expressionProgram::chunk), points.size() - first));
        program_.run(&points[first], n);

        for (int i = 0; i < n; ++i)
        {
            for (const int r : result_)
            {
                *values++ = program_.values(r)[i];
            }
        }
    }
}

void Foam::nodalExpression::check(
    const point& x, const scalar time, const scalar* value) const
{
    if (!std::all_of(
            value,
            value + result_.size(),
            [](const scalar part) { return isUsable(part); }))
    {
        FatalErrorInFunction << "The expression " << keyword_ << " in " << file_
                             << " is not finite, or is absurdly large, at " << x
                             << " and time " << time << "." << nl
                             << "Guard its divisions, roots and logarithms."
                             << exit(FatalError);
    }
}

void Foam::nodalExpression::evaluate(
    const UList<point>& points, const scalar time, scalar* values) const
{
    evaluateUnchecked(points, time, values);
    forAll(points, i)
    {
        check(points[i], time, values + i * result_.size());
    }
}
