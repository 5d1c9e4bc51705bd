// SPDX-License-Identifier: GPL-3.0-or-later

#include "expressionParser.H"

#include "untrappedArithmetic.H"

#include <cctype>
#include <cstdlib>

// NOLINTBEGIN(misc-no-recursion): descend() bounds the depth

namespace Foam
{
namespace
{

//- From the weakest binding to the strongest; longer symbols first
const std::vector<std::vector<std::string>> precedence{
    {"||"},
    {"&&"},
    {"^"},
    {"&"},
    {"==", "!="},
    {"<=", ">=", "<", ">"},
    {"+", "-"},
    {"*", "/", "%"}};

bool isDigit(const char c)
{
    return c >= '0' && c <= '9';
}

bool isLetter(const char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

} // namespace
} // namespace Foam

Foam::expressionParser::expressionParser(expressionProgram& program)
    : program_(program), algebra_(program)
{
    variables_["Zero"] = variables_["false"] = algebra_.constant(0);
    variables_["true"] = algebra_.constant(1);
}

void Foam::expressionParser::start(const std::string& text)
{
    if (text.size() > maxLength)
    {
        throw failure(
            "it is longer than " + std::to_string(maxLength) + " characters");
    }
    text_ = text;
    position_ = 0;
}

char Foam::expressionParser::peek()
{
    position_ =
        std::min(text_.find_first_not_of(" \t\r\n", position_), text_.size());
    return text_[position_];
}

bool Foam::expressionParser::accept(const std::string& symbol)
{
    peek();
    if (text_.compare(position_, symbol.size(), symbol) != 0
        || (symbol == "&" && text_[position_ + 1] == '&'))
    {
        return false;
    }
    position_ += symbol.size();
    return true;
}

void Foam::expressionParser::expect(const std::string& symbol)
{
    if (!accept(symbol))
    {
        fail("'" + symbol + "'");
    }
}

void Foam::expressionParser::fail(const std::string& expected)
{
    throw failure(
        "expected " + expected
        + (position_ == text_.size()
               ? " at the end"
               : " before \"" + text_.substr(position_, 20) + "\""));
}

void Foam::expressionParser::descend()
{
    if (++depth_ > maxDepth)
    {
        throw failure(
            "it is nested more than " + std::to_string(maxDepth) + " deep");
    }
    if (program_.size() > maxInstructions)
    {
        throw failure(
            "it needs more than " + std::to_string(maxInstructions)
            + " operations");
    }
}

std::string Foam::expressionParser::name()
{
    if (!isLetter(peek()))
    {
        fail("a name");
    }
    const std::size_t first = position_;
    while (isLetter(text_[position_]) || isDigit(text_[position_]))
    {
        ++position_;
    }
    return text_.substr(first, position_ - first);
}

Foam::expressionParser::value Foam::expressionParser::number()
{
    const char* first = &text_[position_];
    char* last = nullptr;
    const untrappedArithmetic untrapped;
    const scalar result = std::strtod(first, &last);
    if (last == first || !std::isfinite(result))
    {
        fail("a finite number");
    }
    position_ += last - first;
    return algebra_.constant(result);
}

Foam::expressionParser::value Foam::expressionParser::named()
{
    const std::string identifier = name();
    if (!accept("("))
    {
        const auto found = variables_.find(identifier);
        if (found == variables_.end())
        {
            throw failure(identifier + " is not one of its variables");
        }
        return found->second;
    }

    std::vector<value> arguments;
    if (!accept(")"))
    {
        do
        {
            arguments.push_back(conditional());
        } while (accept(","));
        expect(")");
    }
    return algebra_.call(identifier, arguments);
}

Foam::expressionParser::value Foam::expressionParser::primary()
{
    value result;
    if (accept("("))
    {
        result = conditional();
        expect(")");
    }
    else if (isLetter(peek()))
    {
        result = named();
    }
    else if (isDigit(peek()) || peek() == '.')
    {
        result = number();
    }
    else
    {
        fail("a value");
    }

    if (result.size() == 3 && accept("."))
    {
        const std::size_t component = std::string("xyz").find(peek());
        if (component == std::string::npos)
        {
            fail("x(), y() or z()");
        }
        ++position_;
        expect("(");
        expect(")");
        result = {result[component]};
    }
    return result;
}

Foam::expressionParser::value Foam::expressionParser::unary()
{
    descend();
    value result;
    if (accept("-"))
    {
        result = algebra_.binary("*", algebra_.constant(-1), unary());
    }
    else if (accept("!"))
    {
        result = algebra_.call("!", {unary()});
    }
    else
    {
        // OpenFOAM has no such sign. One that stands alone is what decomposePar
        // leaves of a sum with an undefined macro.
        const bool plus = accept("+");
        if (plus && text_[position_] == ' ')
        {
            fail("a value in front of '+', where a macro may be undefined,");
        }
        result = plus ? unary() : primary();
    }
    --depth_;
    return result;
}

Foam::expressionParser::value Foam::expressionParser::binary(
    const std::size_t level)
{
    if (level == precedence.size())
    {
        return unary();
    }

    value result = binary(level + 1);
    for (bool more = true; more;)
    {
        more = false;
        for (const std::string& symbol : precedence[level])
        {
            if (accept(symbol))
            {
                result = algebra_.binary(symbol, result, binary(level + 1));
                more = true;
                break;
            }
        }
    }
    return result;
}

Foam::expressionParser::value Foam::expressionParser::conditional()
{
    value result = binary(0);
    if (accept("?"))
    {
        descend();
        const value ifTrue = conditional();
        expect(":");
        result = algebra_.choose(result, ifTrue, conditional());
        --depth_;
    }
    return result;
}

void Foam::expressionParser::define(const std::string& text)
{
    start(text);
    while (peek() != 0)
    {
        if (!accept(";"))
        {
            const std::string variable = name();
            expect("=");
            const value assigned = conditional();
            variables_[variable] = assigned;
            if (peek() != 0)
            {
                expect(";");
            }
        }
    }
}

Foam::expressionParser::value Foam::expressionParser::parse(
    const std::string& text)
{
    start(text);
    value result = conditional();
    peek();
    if (position_ != text_.size())
    {
        fail("an operator");
    }
    return result;
}

// NOLINTEND(misc-no-recursion)
