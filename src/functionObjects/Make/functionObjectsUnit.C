// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../feError.C"
#include "../feFieldAverage.C"
#include "../feForceCoeffs.C"
#include "../feForces.C"
#include "../feProbes.C"
#include "../feScalarTransport.C"
#include "../feVTK.C"
#include "../feWallHeatFlux.C"
#include "../feWallShearIndices.C"
#include "../nodalFunctionObject.C"
#include "../nodalMoments.C"
#include "../psiMonitor.C"
