// SPDX-License-Identifier: GPL-3.0-or-later
//
// OpenFOAM's handlers of writeNowSignal and stopAtWriteNowSignal print to the
// log. A signal that interrupts another write to it ends the run with an error.
// So the signals are only noted, and those handlers are called between steps.

#ifndef deferredSignals_H
#define deferredSignals_H

namespace Foam
{

//- Call the handlers of the signals that have come, and defer later ones
void handleDeferredSignals();

} // namespace Foam

#endif
