// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../results/energyBalance.C"
#include "../results/flowView.C"
#include "../results/patchForces.C"

#include "../steps/steadyControl.C"
#include "../steps/steadyDrift.C"
#include "../steps/steadyRunaway.C"
#include "../steps/stepControl.C"
#include "../steps/stepGuard.C"

#include "../restart/carriedFields.C"
#include "../restart/restartData.C"
#include "../restart/restartHeader.C"
#include "../restart/restartPart.C"
#include "../restart/storedElements.C"
#include "../restart/timeFolders.C"
#include "../restart/writtenCells.C"

#include "../stockResults/elementInterpolation.C"
#include "../stockResults/faceLoads.C"
#include "../stockResults/stockForces.C"
#include "../stockResults/stockResults.C"

#include "../run/caseOutput.C"
#include "../run/caseSummary.C"
#include "../run/caseWatcher.C"
#include "../run/deferredSignals.C"
#include "../run/fieldReaders.C"
#include "../run/flowRun.C"
#include "../run/fluxCorrection.C"
#include "../run/postProcessing.C"
#include "../run/runProgress.C"
#include "../run/stepLog.C"
