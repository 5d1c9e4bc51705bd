// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../continuity/andersonMixing.C"
#include "../continuity/continuityControl.C"
#include "../continuity/continuityEquation.C"
#include "../continuity/divergentPart.C"
#include "../continuity/initialProjection.C"
#include "../continuity/localScales.C"
#include "../continuity/mobility.C"
#include "../continuity/mobilityPoisson.C"
#include "../continuity/pressureCorrection.C"
#include "../continuity/pressurePoisson.C"
#include "../continuity/slipGaps.C"
#include "../continuity/stabilisingFlux.C"
#include "../continuity/wallPotential.C"
