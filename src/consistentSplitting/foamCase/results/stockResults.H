// SPDX-License-Identifier: GPL-3.0-or-later
//
// Lends the finite-element solution to the stock function objects, from the end
// of a step to the start of the next. They stay the user's own release's, with
// its keywords and files, and get from here
//
//   grad U           its mean over each cell and face; on walls, the one that
//                    gives the stress of the momentum residual
//   interpolation    of U and p, from the elements: see elementInterpolation
//   forces           the totals of patchForces: see stockForces
//   field values     the elements' integrals: see stockFieldValues

#ifndef stockResults_H
#define stockResults_H

#include "flowSystem.H"
#include "gradientLoan.H"
#include "patchForces.H"

namespace Foam
{

class stockResults
{
    static stockResults* lending_;

    flowSystem& flow_;
    std::optional<gradientLoan> loan_;

    //- In a single frame: that for Urel, and its gradient
    std::optional<gradientLoan> relativeLoan_;
    std::optional<volTensorField> relative_;

    //- Made when the gradient is first asked for
    std::optional<storedGradient> gradient_;
    std::optional<patchForces> walls_;
    bool hasGradient_ = false;

public:
    explicit stockResults(flowSystem& flow);
    ~stockResults();

    stockResults(const stockResults&) = delete;
    void operator=(const stockResults&) = delete;

    //- Null unless a solution is being lent
    static stockResults* lending()
    {
        return lending_;
    }

    //- Lend the present solution, unless the case says stockResults cells
    void lend();

    void takeBack();

    flowSystem& flow()
    {
        return flow_;
    }

    //- Of the absolute velocity. All ranks must call.
    const volTensorField& gradient();
};

//- Change the gradient at a face with a unit normal n, so that the stress
//  -nu n.dev(twoSymm(gradient)) gains nu times a vector
inline void addStrain(tensor& gradient, const vector& n, const vector& gain)
{
    gradient -= n * (gain - (gain & n) * n / 4);
}

} // namespace Foam

#endif
