// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../elements/lagrangeElement.C"
#include "../elements/nodeLattice.C"
#include "../elements/quadratureRule.C"
#include "../elements/referenceCell.C"
#include "../elements/shapeTable.C"

#include "../kernels/batchBasis.C"
#include "../kernels/instructionSet.C"
#include "../kernels/jacobianKernel.C"
