// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../equations/coupledEquation.C"
#include "../equations/coupledEquations.C"

#include "../terms/acceleration.C"
#include "../terms/buoyancy.C"
#include "../terms/cellSources.C"
#include "../terms/fieldCoupling.C"
#include "../terms/frameForces.C"
#include "../terms/heightProfile.C"
#include "../terms/meanFlow.C"
#include "../terms/momentumSources.C"
#include "../terms/momentumTerm.C"
#include "../terms/optionSources.C"

#include "../scalars/boundLimiter.C"
#include "../scalars/caseEquations.C"
#include "../scalars/heatEquation.C"
#include "../scalars/scalarSources.C"
#include "../scalars/streamlineWeights.C"
#include "../scalars/transportBoundaries.C"
#include "../scalars/transportEquation.C"
#include "../scalars/transportSettings.C"
