// SPDX-License-Identifier: GPL-3.0-or-later
//
// While such an object lives, fvc::grad and fvc::curl of a field use a gradient
// of ours. It wraps their schemes in one that passes every other field on to
// the case's own scheme. Loans may be nested.

#ifndef gradientLoan_H
#define gradientLoan_H

#include "volFieldsFwd.H"

#include <functional>

namespace Foam
{

class gradientLoan
{
public:
    using source = std::function<const volTensorField&()>;

private:
    static const gradientLoan* innermost_;

    const gradientLoan* outer_;
    volVectorField& field_;
    source gradient_;

public:
    gradientLoan(volVectorField& field, source gradient);
    ~gradientLoan();

    gradientLoan(const gradientLoan&) = delete;
    void operator=(const gradientLoan&) = delete;

    //- Null if none is lent for the field
    static const volTensorField* of(const void* field);
};

} // namespace Foam

#endif
