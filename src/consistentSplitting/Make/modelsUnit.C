// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../equations/coupledEquation.C"
#include "../equations/coupledEquations.C"

#include "../terms/acceleration.C"
#include "../terms/cellSources.C"
#include "../terms/codedSources.C"
#include "../terms/fieldCoupling.C"
#include "../terms/meanFlow.C"
#include "../terms/momentumSources.C"
#include "../terms/momentumTerm.C"
