// SPDX-License-Identifier: GPL-3.0-or-later
//
// Work that only the master does, such as writing a table.
//
// A reduction in such work would wait for the other ranks for ever, and no
// serial run would show the mistake. So while the work lasts, OpenFOAM takes
// the run for a serial one, and the messages of rankMessages.H and of nodal
// fields stop with an error, in a serial run too.
//
// Info and warnings need none of this: all ranks form them, and one prints.

#ifndef onMaster_H
#define onMaster_H

#include "UPstream.H"
#include "error.H"

#include <utility>

namespace Foam
{

class masterAlone
{
    static inline bool active_ = false;

    const bool wasActive_ = std::exchange(active_, true);
    const bool wasParallel_ = std::exchange(UPstream::parRun(), false);

public:
    masterAlone() = default;
    masterAlone(const masterAlone&) = delete;
    void operator=(const masterAlone&) = delete;

    ~masterAlone()
    {
        active_ = wasActive_;
        UPstream::parRun() = wasParallel_;
    }

    //- Before a message that all ranks take part in
    static void refuse()
    {
        if (active_)
        {
            FatalErrorInFunction
                << "A call that needs all ranks was made by the master alone."
                << " Move it out of onMaster." << exit(FatalError);
        }
    }
};

template<class Work>
void onMaster(const Work& work)
{
    if (UPstream::master())
    {
        const masterAlone alone;
        work();
    }
}

} // namespace Foam

#endif
