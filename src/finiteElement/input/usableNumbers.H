// SPDX-License-Identifier: GPL-3.0-or-later
//
// Refuses numbers that no flow has, where they are given. Left alone, they end
// in an overflow that names no entry, or in a result of zeros.

#ifndef usableNumbers_H
#define usableNumbers_H

#include "dictionary.H"
#include "vector.H"

#include <algorithm>
#include <cmath>

namespace Foam
{

//- In SI units no quantity of a flow comes near this, and a product of ten
//  such numbers is still finite
constexpr scalar absurd = 1e30;

//- False also for a value that is not a number
inline bool isUsable(const scalar value)
{
    return std::isless(mag(value), absurd);
}

inline bool isUsable(const vector& v)
{
    return isUsable(v.x()) && isUsable(v.y()) && isUsable(v.z());
}

template<class Type>
bool isUsable(const UList<Type>& values)
{
    return std::all_of(
        values.begin(),
        values.end(),
        [](const Type& v) { return isUsable(v); });
}

void refuseNumber(const word& keyword, const fileName& file);

//- Stop unless what an entry of a file has given is usable
template<class Type>
void checkNumber(const Type& value, const word& keyword, const fileName& file)
{
    if (!isUsable(value))
    {
        refuseNumber(keyword, file);
    }
}

//- The same for each entry. Limits, such as nuMax, duration and the times of a
//  table, may be of any size: a huge one stands for none.
void checkNumbers(const dictionary& dict);

} // namespace Foam

#endif
