// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../transfer/elementChange.C"
#include "../transfer/faceFlux.C"
#include "../transfer/fieldTransfer.C"
#include "../transfer/layerFlux.C"
#include "../transfer/movingFacets.C"
#include "../transfer/nodalWeights.C"
#include "../transfer/scalarFromCells.C"

#include "../boundaries/faceProfiles.C"
#include "../boundaries/faceSlopes.C"
#include "../boundaries/givenEntries.C"
#include "../boundaries/patchConditions.C"
#include "../boundaries/patchPoints.C"
#include "../boundaries/patchSampler.C"
#include "../boundaries/profileFlux.C"
#include "../boundaries/scalarBoundaries.C"
#include "../boundaries/slipConstraints.C"
