// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../model/motion/freeBodies.C"
#include "../model/motion/meshMover.C"
#include "../model/motion/movingMesh.C"
