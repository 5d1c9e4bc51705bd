// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../system/forcePressure.C"
#include "../system/hydrostatics.C"
#include "../system/momentumEquation.C"
#include "../system/pressureEquation.C"
#include "../system/schemeParameters.C"
#include "../system/stabilisation.C"
