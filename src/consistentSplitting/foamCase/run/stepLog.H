// SPDX-License-Identifier: GPL-3.0-or-later
//
// The lines that end a step in the log: the flux through the patches, how near
// the step is to continuity, and the parameters of the scheme.

#ifndef stepLog_H
#define stepLog_H

#include "flowSystem.H"

namespace Foam
{

void printStep(const flowSystem& flow, scalar localError);

} // namespace Foam

#endif
