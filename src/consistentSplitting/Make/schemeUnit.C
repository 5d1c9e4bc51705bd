// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../scheme/consistentSplitting.C"
#include "../scheme/consistentSplittingCorrection.C"
#include "../scheme/consistentSplittingStep.C"
#include "../scheme/hydrostatics.C"
#include "../scheme/momentumEquation.C"
#include "../scheme/pressureEquation.C"
#include "../scheme/psiRelaxation.C"
#include "../scheme/reportedFields.C"
#include "../scheme/schemeParameters.C"
#include "../scheme/stabilisation.C"
#include "../scheme/steadyMixing.C"
