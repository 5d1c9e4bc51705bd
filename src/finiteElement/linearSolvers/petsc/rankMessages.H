// SPDX-License-Identifier: GPL-3.0-or-later
//
// Reductions and plain messages among all ranks. The reductions allocate
// nothing, and the calls are the same in each release of OpenFOAM.

#ifndef rankMessages_H
#define rankMessages_H

#include "label.H"
#include "scalar.H"

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace Foam
{

void sumOverRanks(scalar* values, label n);

void maxOverRanks(scalar* values, label n);

inline scalar sumOverRanks(scalar value)
{
    sumOverRanks(&value, 1);
    return value;
}

inline scalar maxOverRanks(scalar value)
{
    maxOverRanks(&value, 1);
    return value;
}

inline bool onAnyRank(const bool holds)
{
    return maxOverRanks(scalar(holds)) > 0;
}

//- From the master to all
void broadcastBytes(void* data, std::size_t nBytes);

void broadcastText(std::string& text);

//- Modulo 2^64
std::uint64_t wordSumOverRanks(std::uint64_t value);

//- The same over the ranks before this one
std::uint64_t wordSumBefore(std::uint64_t value);

//- Send each rank its list, and return the lists that they sent here
std::vector<std::vector<std::uint64_t>> exchangeWords(
    std::vector<std::vector<std::uint64_t>> lists);

//- Hand the bytes of each rank in turn, piece by piece, to the master's `take`
void passToMaster(
    const void* data,
    std::size_t nBytes,
    const std::function<void(const void*, std::size_t)>& take);

} // namespace Foam

#endif
