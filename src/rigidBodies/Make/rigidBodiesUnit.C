// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../bodySolvers.C"
#include "../jointedBodies.C"
#include "../sixDoFBody.C"
