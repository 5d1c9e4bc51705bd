// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../schemes/andersonMixing.C"
#include "../schemes/convectingVelocity.C"
#include "../schemes/correctedStep.C"
#include "../schemes/papersStep.C"
#include "../schemes/relaxedIteration.C"
#include "../schemes/settlingLoop.C"
#include "../schemes/stabilityTest.C"
#include "../schemes/steadyControl.C"
#include "../schemes/steadyDrift.C"
#include "../schemes/steadyIteration.C"
#include "../schemes/steadyRunaway.C"
#include "../schemes/stepControl.C"
#include "../schemes/stepGuard.C"
#include "../schemes/stepScheme.C"
