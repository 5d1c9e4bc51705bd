// SPDX-License-Identifier: GPL-3.0-or-later
//
// The errors of U and p against expressions, in error.dat: for each the L2
// norm and the H1 seminorm, which is the L2 norm of the gradient. In a closed
// domain the mean of the pressure error is left out.
//
//   keyword    meaning
//   U, p       the exact solution; either may be missing
//   variables  names for both to use

#ifndef feError_H
#define feError_H

#include "feFunctionObject.H"

namespace Foam::functionObjects
{

class feError : public feFunctionObject
{
    std::optional<nodalExpression> U_;
    std::optional<nodalExpression> p_;

public:
    TypeName("feError");

    feError(const word& name, const Time& time, const dictionary& dict);

    bool read(const dictionary& dict) override;

    bool execute() override
    {
        return true;
    }

    bool write() override;
};

} // namespace Foam::functionObjects

#endif
