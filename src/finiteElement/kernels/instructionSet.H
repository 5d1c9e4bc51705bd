// SPDX-License-Identifier: GPL-3.0-or-later
//
// Runs a kernel with the widest vector instructions of the processor at hand,
// so that one build serves a mixed cluster. The environment variable
// FOAM_FE_INSTRUCTIONS (baseline, AVX2 or AVX512) can ask for narrower ones.

#ifndef instructionSet_H
#define instructionSet_H

#include <type_traits>

namespace Foam::fe
{

enum class instructionSet
{
    baseline,
    AVX2,
    AVX512
};

instructionSet chosenInstructions();

const char* nameOf(instructionSet set);

//- The numbers in one register
template<int Width>
using registerWidth = std::integral_constant<int, Width>;

//- Call visit(n) with a number of some range known at compile time
template<int Least, int Most, class Visitor>
void withNumber(const int n, const Visitor& visit)
{
    if constexpr (Least < Most)
    {
        if (n > Least)
        {
            return withNumber<Least + 1, Most>(n, visit);
        }
    }
    visit(std::integral_constant<int, Least>());
}

#if defined(__x86_64__) && defined(__OPTIMIZE__)

template<class Kernel>
[[gnu::target("avx512f,fma"), gnu::flatten]] void runWithAvx512(
    const Kernel& kernel)
{
    kernel(registerWidth<8>());
}

template<class Kernel>
[[gnu::target("avx2,fma"), gnu::flatten]] void runWithAvx2(const Kernel& kernel)
{
    kernel(registerWidth<4>());
}

#endif

//- Call kernel(registerWidth), compiled for the chosen instructions
template<class Kernel>
void vectorised(const Kernel& kernel)
{
#if defined(__x86_64__) && defined(__OPTIMIZE__)
    static const instructionSet set = chosenInstructions();
    if (set != instructionSet::baseline)
    {
        return set == instructionSet::AVX512 ? runWithAvx512(kernel)
                                             : runWithAvx2(kernel);
    }
#endif
    kernel(registerWidth<2>());
}

} // namespace Foam::fe

#endif
