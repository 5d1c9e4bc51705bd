// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../system/continuityControl.C"
#include "../system/continuityEquation.C"
#include "../system/divergentPart.C"
#include "../system/errorMeasure.C"
#include "../system/flowSystem.C"
#include "../system/flowSystemLag.C"
#include "../system/flowSystemMotion.C"
#include "../system/flowSystemState.C"
#include "../system/initialProjection.C"
#include "../system/localScales.C"
#include "../system/mobility.C"
#include "../system/mobilityPoisson.C"
#include "../system/pressureCorrection.C"
#include "../system/pressurePoisson.C"
#include "../system/psiRelaxation.C"
#include "../system/slipGaps.C"
#include "../system/stabilisingFlux.C"
#include "../system/wallPotential.C"
