// SPDX-License-Identifier: GPL-3.0-or-later
//
// Lets clang read the headers of OpenFOAM v1912 as C++17. They put attributes
// where only GCC takes them.

#include "stdFoam.H"

#undef FOAM_DEPRECATED
#undef FOAM_DEPRECATED_FOR
#define FOAM_DEPRECATED(since)
#define FOAM_DEPRECATED_FOR(since, replacement)
