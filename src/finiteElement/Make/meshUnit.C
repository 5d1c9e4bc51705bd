// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../feMesh/baffleSides.C"
#include "../feMesh/cellSplitter.C"
#include "../feMesh/faceCuts.C"
#include "../feMesh/feMesh.C"
#include "../feMesh/feMeshMotion.C"
#include "../feMesh/hangingPoints.C"
#include "../feMesh/localOrder.C"
#include "../feMesh/meshLocation.C"
#include "../feMesh/meshPoints.C"
#include "../feMesh/meshVertices.C"
#include "../feMesh/patchSelection.C"
#include "../feMesh/periodicFaces.C"
#include "../feMesh/pointTurns.C"
#include "../feMesh/polygonCut.C"
#include "../feMesh/solutionPlane.C"
#include "../feMesh/splitHexahedron.C"
#include "../feMesh/straightElement.C"
#include "../feMesh/wallLayer.C"
#include "../feMesh/wedgeAxis.C"

#include "../feSpace/elementOrder.C"
#include "../feSpace/feSpace.C"
#include "../feSpace/hangingNodes.C"
#include "../feSpace/nodeLinks.C"
#include "../feSpace/sharedNodes.C"
