// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../foamCase/results/elementInterpolation.C"
#include "../foamCase/results/energyBalance.C"
#include "../foamCase/results/faceLoads.C"
#include "../foamCase/results/flowView.C"
#include "../foamCase/results/patchForces.C"
#include "../foamCase/results/stockForces.C"
#include "../foamCase/results/stockResults.C"
#include "../foamCase/results/stressSmoothing.C"

#include "../foamCase/restart/carriedFields.C"
#include "../foamCase/restart/restartData.C"
#include "../foamCase/restart/restartHeader.C"
#include "../foamCase/restart/restartPart.C"
#include "../foamCase/restart/storedElements.C"
#include "../foamCase/restart/timeFolders.C"
#include "../foamCase/restart/writtenCells.C"

#include "../foamCase/run/caseOutput.C"
#include "../foamCase/run/caseSummary.C"
#include "../foamCase/run/caseWatcher.C"
#include "../foamCase/run/deferredSignals.C"
#include "../foamCase/run/fieldReaders.C"
#include "../foamCase/run/flowRun.C"
#include "../foamCase/run/fluxCorrection.C"
#include "../foamCase/run/pendingPhysics.C"
#include "../foamCase/run/postProcessing.C"
#include "../foamCase/run/runProgress.C"
#include "../foamCase/run/stepLog.C"
