// SPDX-License-Identifier: GPL-3.0-or-later
//
// The errors of nodal fields against expressions, in error.dat: for each the L2
// norm and the H1 seminorm, which is the L2 norm of the gradient. In a closed
// domain the mean of the pressure error is left out.
//
//   keyword    meaning
//   U, p, ...  the exact solution of each field that is to be compared
//   variables  names for all to use

#ifndef feError_H
#define feError_H

#include "nodalExpression.H"
#include "nodalFunctionObject.H"

namespace Foam::functionObjects
{

class feError : public nodalFunctionObject
{
    std::vector<std::pair<word, nodalExpression>> exact_;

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
