// SPDX-License-Identifier: GPL-3.0-or-later
//
// Suspends FOAM_SIGFPE within a scope. Factorisations and the unused branch of
// an expression may overflow harmlessly; the caller checks the result.

#ifndef untrappedArithmetic_H
#define untrappedArithmetic_H

#include <cfenv>

namespace Foam
{

class untrappedArithmetic
{
    std::fenv_t saved_{};

public:
    untrappedArithmetic()
    {
        std::feholdexcept(&saved_);
    }

    ~untrappedArithmetic()
    {
        std::fesetenv(&saved_);
    }

    untrappedArithmetic(const untrappedArithmetic&) = delete;
    void operator=(const untrappedArithmetic&) = delete;
};

} // namespace Foam

#endif
