// SPDX-License-Identifier: GPL-3.0-or-later
//
// Passes on the changes that runTimeModifiable makes to the dictionaries.

#ifndef caseWatcher_H
#define caseWatcher_H

#include "SHA1Digest.H"
#include "flowSystem.H"

#include <array>

namespace Foam
{

class caseWatcher
{
    flowSystem& flow_;
    std::array<SHA1Digest, 6> digests_;

    //- fvSolution, the transport properties, and then those that count only at
    //  a restart
    std::array<const dictionary*, 6> watched() const;

public:
    explicit caseWatcher(flowSystem& flow);

    //- Returns true if it has read the controls anew
    bool check();
};

} // namespace Foam

#endif
