// SPDX-License-Identifier: GPL-3.0-or-later
//
// The rates at which the domain gains and loses something that is conserved.

#ifndef flowBalance_H
#define flowBalance_H

#include "rankMessages.H"

namespace Foam
{

struct flowBalance
{
    scalar in = 0;
    scalar out = 0;
    scalar sources = 0;
    scalar stored = 0;

    //- Count what one face lets in, or out
    void addInflow(const scalar flux)
    {
        (flux > 0 ? in : out) += mag(flux);
    }

    scalar left() const
    {
        return in - out + sources - stored;
    }

    //- The total of all ranks, times a factor
    flowBalance overRanks(const scalar factor) const
    {
        scalar sums[4] = {in, out, sources, stored};
        sumOverRanks(sums, 4);
        return {
            factor * sums[0],
            factor * sums[1],
            factor * sums[2],
            factor * sums[3]};
    }
};

} // namespace Foam

#endif
