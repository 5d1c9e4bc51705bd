// SPDX-License-Identifier: GPL-3.0-or-later

#include "expressionAlgebra.H"

#include "mathematicalConstants.H"

#include <algorithm>
#include <map>

namespace Foam
{
namespace
{

using table = std::map<std::string, expressionProgram::function>;

// The tables below hold only formulas. As in OpenFOAM, 0/0 is zero.
#define FORMULA(body)                                                          \
    [](const scalar a, [[maybe_unused]] const scalar b, scalar) -> scalar      \
    { return body; }

const table operators{
    {"+", FORMULA(a + b)},
    {"-", FORMULA(a - b)},
    {"*", FORMULA((a * b))},
    {"/", FORMULA(a / stabilise(b, VSMALL))},
    {"%", FORMULA(mag(b) < VSMALL ? 0 : std::fmod(a, b))},
    {"<", FORMULA(a < b)},
    {">", FORMULA(a > b)},
    {"<=", FORMULA(a <= b)},
    {">=", FORMULA(a >= b)},
    {"==", FORMULA(equal(a, b))},
    {"!=", FORMULA(!equal(a, b))},
    {"&&", FORMULA(mag(a) > 0.5 && mag(b) > 0.5)},
    {"||", FORMULA(mag(a) > 0.5 || mag(b) > 0.5)}};

const table ofOneScalar{
    {"exp", FORMULA(std::exp(a))},
    {"log", FORMULA(std::log(a))},
    {"log10", FORMULA(std::log10(a))},
    {"sqr", FORMULA((a * a))},
    {"sqrt", FORMULA(std::sqrt(a))},
    {"cbrt", FORMULA(std::cbrt(a))},
    {"sin", FORMULA(std::sin(a))},
    {"cos", FORMULA(std::cos(a))},
    {"tan", FORMULA(std::tan(a))},
    {"asin", FORMULA(std::asin(a))},
    {"acos", FORMULA(std::acos(a))},
    {"atan", FORMULA(std::atan(a))},
    {"sinh", FORMULA(std::sinh(a))},
    {"cosh", FORMULA(std::cosh(a))},
    {"tanh", FORMULA(std::tanh(a))},
    {"floor", FORMULA(std::floor(a))},
    {"ceil", FORMULA(std::ceil(a))},
    {"round", FORMULA(std::round(a))},
    {"pos", FORMULA(a > 0)},
    {"neg", FORMULA(a < 0)},
    {"pos0", FORMULA(a >= 0)},
    {"neg0", FORMULA(a <= 0)},
    {"sign", FORMULA(sign(a))},
    {"bool", FORMULA(mag(a) > 0.5)},
    {"!", FORMULA(mag(a) <= 0.5)},
    {"degToRad", FORMULA(constant::mathematical::pi / 180 * a)},
    {"radToDeg", FORMULA(180 / constant::mathematical::pi * a)}};

const table ofTwoScalars{
    {"pow", FORMULA(std::pow(a, b))},
    {"atan2", FORMULA(std::atan2(a, b))},
    {"hypot", FORMULA(std::hypot(a, b))}};

const table ofTwoAlike{
    {"min", FORMULA(std::min(a, b))}, {"max", FORMULA(std::max(a, b))}};

#undef FORMULA

bool isScalar(const expressionAlgebra::value& a)
{
    return a.size() == 1;
}

} // namespace
} // namespace Foam

Foam::expressionAlgebra::value Foam::expressionAlgebra::map(
    const expressionProgram::function apply,
    const value& a,
    const value& b,
    const value& c)
{
    value result(std::max({a.size(), b.size(), c.size()}));
    for (std::size_t i = 0; i < result.size(); ++i)
    {
        result[i] = program_.call(
            apply, a[i % a.size()], b[i % b.size()], c[i % c.size()]);
    }
    return result;
}

Foam::expressionAlgebra::value Foam::expressionAlgebra::dot(
    const value& a, const value& b)
{
    value products = map(operators.at("*"), a, b, b);
    if (isScalar(products))
    {
        return products;
    }
    return map(
        [](const scalar x, const scalar y, const scalar z)
        { return x + y + z; },
        {products[0]},
        {products[1]},
        {products[2]});
}

Foam::expressionAlgebra::value Foam::expressionAlgebra::cross(
    const value& a, const value& b)
{
    const auto shifted = [](const value& v, const int by) -> value {
        return {v[by], v[(by + 1) % 3], v[(by + 2) % 3]};
    };
    const value plus = map(operators.at("*"), shifted(a, 1), shifted(b, 2), a);
    const value minus = map(operators.at("*"), shifted(a, 2), shifted(b, 1), a);
    return map(operators.at("-"), plus, minus, minus);
}

Foam::expressionAlgebra::value Foam::expressionAlgebra::constant(
    const scalar number)
{
    return {program_.constant(number)};
}

Foam::expressionAlgebra::value Foam::expressionAlgebra::binary(
    const std::string& symbol, const value& a, const value& b)
{
    if (symbol == "&" || symbol == "^")
    {
        if (!isScalar(a) && !isScalar(b))
        {
            return symbol == "&" ? dot(a, b) : cross(a, b);
        }
        throw failure(
            "'" + symbol + "' needs two vectors; a power is pow(a, b)");
    }

    if ((isScalar(a) && isScalar(b))
        || ((symbol == "+" || symbol == "-") && a.size() == b.size())
        || (symbol == "*" && isScalar(a))
        || ((symbol == "*" || symbol == "/") && isScalar(b)))
    {
        return map(operators.at(symbol), a, b, b);
    }
    throw failure("'" + symbol + "' does not take these vectors");
}

Foam::expressionAlgebra::value Foam::expressionAlgebra::choose(
    const value& condition, const value& a, const value& b)
{
    if (!isScalar(condition) || a.size() != b.size())
    {
        throw failure("'?' needs a condition and two values of one type");
    }
    return map(
        [](const scalar c, const scalar x, const scalar y)
        { return mag(c) > 0.5 ? x : y; },
        condition,
        a,
        b);
}

Foam::expressionAlgebra::value Foam::expressionAlgebra::nullary(
    const std::string& name)
{
    if (name == "pos")
    {
        return {0, 1, 2};
    }
    // The argument of a patch's function is the time
    if (name == "time" || name == "arg")
    {
        return {expressionProgram::timeRegister};
    }
    if (name == "pi")
    {
        return constant(constant::mathematical::pi);
    }
    if (name == "degToRad" || name == "radToDeg")
    {
        const value one = constant(1);
        return map(ofOneScalar.at(name), one, one, one);
    }
    return {};
}

Foam::expressionAlgebra::value Foam::expressionAlgebra::call(
    const std::string& name, const std::vector<value>& arguments)
{
    const std::size_t n = arguments.size();
    const bool scalars =
        std::all_of(arguments.begin(), arguments.end(), isScalar);

    const table* candidates = nullptr;
    value result;

    if (n == 0)
    {
        result = nullary(name);
    }
    else if (n == 1 && (name == "mag" || name == "magSqr"))
    {
        result = dot(arguments[0], arguments[0]);
        if (name == "mag")
        {
            result = map(ofOneScalar.at("sqrt"), result, result, result);
        }
    }
    else if (n == 3 && scalars && name == "vector")
    {
        result = {arguments[0][0], arguments[1][0], arguments[2][0]};
    }
    else if (n == 1 && scalars)
    {
        candidates = &ofOneScalar;
    }
    else if (n == 2 && arguments[0].size() == arguments[1].size())
    {
        candidates =
            scalars && ofTwoScalars.count(name) ? &ofTwoScalars : &ofTwoAlike;
    }

    if (candidates != nullptr && candidates->count(name))
    {
        const value& last = arguments.back();
        result = map(candidates->at(name), arguments[0], last, last);
    }

    if (result.empty())
    {
        throw failure(
            "there is no function " + name + " of " + std::to_string(n)
            + " such arguments");
    }
    return result;
}
