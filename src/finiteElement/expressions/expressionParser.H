// SPDX-License-Identifier: GPL-3.0-or-later
//
// Reads the text of an expression into a program, by recursive descent with
// OpenFOAM's operator precedence.

#ifndef expressionParser_H
#define expressionParser_H

#include "expressionAlgebra.H"

#include <map>

namespace Foam
{

class expressionParser
{
public:
    using value = expressionAlgebra::value;
    using failure = expressionAlgebra::failure;

    //- Limits on a text, its nesting and the program that it makes
    static constexpr std::size_t maxLength = 65536;
    static constexpr int maxDepth = 200;
    static constexpr int maxInstructions = 200000;

private:
    expressionProgram& program_;
    expressionAlgebra algebra_;
    std::map<std::string, value> variables_;

    std::string text_;
    std::size_t position_ = 0;
    int depth_ = 0;

    void start(const std::string& text);

    //- The next character that is not a space, or zero at the end
    char peek();

    bool accept(const std::string& symbol);
    void expect(const std::string& symbol);
    [[noreturn]] void fail(const std::string& expected);

    //- Count one more level of nesting
    void descend();

    std::string name();
    value number();
    value named();
    value primary();
    value unary();

    //- Operators of one level of precedence and above
    value binary(std::size_t level);

    value conditional();

public:
    explicit expressionParser(expressionProgram& program);

    //- Read assignments "name = expression", separated by semicolons
    void define(const std::string& text);

    value parse(const std::string& text);
};

} // namespace Foam

#endif
