// SPDX-License-Identifier: GPL-3.0-or-later
//
// Tells which of OpenFOAM's fields the function objects may read, so that the
// others are worked out only for writing.

#ifndef fieldReaders_H
#define fieldReaders_H

#include "SHA1Digest.H"
#include "Time.H"

namespace Foam
{

//- A function object that reads only nodal values holds one of these
class nodalReader
{
    static label count_;

    friend class fieldReaders;

public:
    nodalReader()
    {
        ++count_;
    }

    ~nodalReader()
    {
        --count_;
    }

    nodalReader(const nodalReader&) = delete;
    void operator=(const nodalReader&) = delete;
};

class fieldReaders
{
    const Time& time_;
    //- The entries that flux_ was found for
    SHA1Digest seen_;
    bool flux_ = false;

public:
    explicit fieldReaders(const Time& time) : time_(time)
    {
    }

    //- False until the first step
    bool started() const
    {
        return time_.timeIndex() != time_.startTimeIndex();
    }

    //- True if there is a stock function object
    bool needCells() const
    {
        return time_.functionObjects().size() > nodalReader::count_;
    }

    //- True if one of them names phi, or is not known to do without it
    bool needBalancedFlux();

    //- The names and types of the stock function objects, for a message
    string stockNames() const;
};

} // namespace Foam

#endif
