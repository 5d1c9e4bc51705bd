// SPDX-License-Identifier: GPL-3.0-or-later
//
// A right checksum shows only that restart data are as they were written. This
// checks what their header says, before any of it is used.

#ifndef restartHeader_H
#define restartHeader_H

#include "dictionary.H"

namespace Foam
{

//- True if each entry is there, with its count and in its range
bool isSoundHeader(const dictionary& header);

} // namespace Foam

#endif
