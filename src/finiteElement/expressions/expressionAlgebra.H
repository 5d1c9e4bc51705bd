// SPDX-License-Identifier: GPL-3.0-or-later
//
// The operators and functions of an expression, on scalars and vectors. Each
// adds scalar instructions to a program. Logical values are zero and one.

#ifndef expressionAlgebra_H
#define expressionAlgebra_H

#include "expressionProgram.H"

#include <stdexcept>
#include <string>

namespace Foam
{

class expressionAlgebra
{
public:
    //- The registers of a scalar or a vector
    using value = std::vector<int>;

    using failure = std::runtime_error;

private:
    expressionProgram& program_;

    //- Apply a function to each component; a scalar serves for all three
    value map(
        expressionProgram::function apply,
        const value& a,
        const value& b,
        const value& c);

    value dot(const value& a, const value& b);
    value cross(const value& a, const value& b);

    //- The result of a function without arguments; empty if there is none
    value nullary(const std::string& name);

public:
    explicit expressionAlgebra(expressionProgram& program) : program_(program)
    {
    }

    value constant(scalar number);
    value binary(const std::string& symbol, const value& a, const value& b);
    value choose(const value& condition, const value& a, const value& b);
    value call(const std::string& name, const std::vector<value>& arguments);
};

} // namespace Foam

#endif
