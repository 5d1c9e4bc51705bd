// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../scheme/consistentSplitting.C"
#include "../scheme/divergentPart.C"
#include "../scheme/initialProjection.C"
#include "../scheme/lerayTerm.C"
#include "../scheme/momentumEquation.C"
#include "../scheme/pressureEquation.C"
#include "../scheme/pressurePoisson.C"
#include "../scheme/psiRelaxation.C"
#include "../scheme/schemeParameters.C"
#include "../scheme/timeHistory.C"
