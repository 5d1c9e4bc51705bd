// SPDX-License-Identifier: GPL-3.0-or-later

#include "OSspecific.H"
#include "error.H"
#include "instructionSet.H"

#include <algorithm>

namespace Foam::fe
{
namespace
{

instructionSet widestAvailable()
{
#if defined(__x86_64__) && defined(__OPTIMIZE__)
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    {
        return __builtin_cpu_supports("avx512f") ? instructionSet::AVX512
                                                 : instructionSet::AVX2;
    }
#endif
    return instructionSet::baseline;
}

} // namespace
} // namespace Foam::fe

const char* Foam::fe::nameOf(const instructionSet set)
{
    static const char* const names[] = {"baseline", "AVX2", "AVX512"};
    return names[int(set)];
}

Foam::fe::instructionSet Foam::fe::chosenInstructions()
{
    const string wanted = getEnv("FOAM_FE_INSTRUCTIONS");
    for (const instructionSet set :
         {instructionSet::AVX512,
          instructionSet::AVX2,
          instructionSet::baseline})
    {
        if (wanted.empty() || wanted == nameOf(set))
        {
            return std::min(set, widestAvailable());
        }
    }

    FatalErrorInFunction << "The environment variable FOAM_FE_INSTRUCTIONS is "
                         << wanted << "." << nl
                         << "Unset it, or give baseline, AVX2 or AVX512."
                         << exit(FatalError);
    return instructionSet::baseline;
}
