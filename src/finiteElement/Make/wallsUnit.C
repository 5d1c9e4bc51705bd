// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../curvedWalls/bulgeSpreading.C"
#include "../curvedWalls/curvedWalls.C"
#include "../curvedWalls/heightFit.C"
#include "../curvedWalls/nodeFreedom.C"
#include "../curvedWalls/nodePlanes.C"
#include "../curvedWalls/surfaceFit.C"
#include "../curvedWalls/untangling.C"
#include "../curvedWalls/wallRecovery.C"
#include "../curvedWalls/wallRefinement.C"
#include "../curvedWalls/wallReport.C"
#include "../curvedWalls/wallStencils.C"
#include "../curvedWalls/wallSurfaces.C"
