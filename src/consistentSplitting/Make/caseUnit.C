// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../conditions/conditionTable.C"
#include "../conditions/openRule.C"

#include "../case/caseApplication.C"
#include "../case/caseFields.C"
#include "../case/casePhysics.C"
#include "../case/elementFlow.C"
#include "../case/flowSpaces.C"
#include "../case/frameZones.C"
#include "../case/periodicDirections.C"
#include "../case/pressureReference.C"
#include "../case/rotation.C"
#include "../case/schemeControls.C"
#include "../case/stageTimer.C"

#include "../state/nodalFields.C"
#include "../state/timeHistory.C"

#include "../physics/flowCurve.C"
#include "../physics/flowExpressions.C"
#include "../physics/flowTransport.C"
#include "../physics/flowViscosity.C"
#include "../physics/gradientLoan.C"
#include "../physics/linearisedStress.C"
#include "../physics/modelEntries.C"
#include "../physics/storedGradient.C"
#include "../physics/supportedPhysics.C"

#include "../boundaries/dirichletBoundary.C"
#include "../boundaries/flowBoundaries.C"
#include "../boundaries/frameBoundaries.C"
#include "../boundaries/openBoundary.C"
#include "../boundaries/openSamples.C"
#include "../boundaries/outletResistance.C"
#include "../boundaries/patchRoles.C"
#include "../boundaries/slipBoundary.C"
