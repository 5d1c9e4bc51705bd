// SPDX-License-Identifier: GPL-3.0-or-later
//
// Restart data that belong to a function object, such as its averages.
//
// They go into every time folder, whenever the function object itself writes,
// once it has seen that time. The folder is whole only after that.

#ifndef restartPart_H
#define restartPart_H

#include <list>

namespace Foam
{

class restartPart
{
    //- In the order in which they were made, which all ranks share
    static std::list<restartPart*> all_;

    //- Into the folder of the present time, or stop with an error
    virtual void writeRestart() = 0;

public:
    restartPart();
    restartPart(const restartPart&) = delete;
    void operator=(const restartPart&) = delete;
    virtual ~restartPart();

    static void writeAll();
};

} // namespace Foam

#endif
