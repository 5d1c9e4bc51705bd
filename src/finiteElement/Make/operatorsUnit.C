// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../fields/elementRanges.C"
#include "../fields/errorNorms.C"
#include "../fields/feConstraints.C"
#include "../fields/feField.C"
#include "../fields/nodalFile.C"
#include "../fields/nodalFileWrite.C"
#include "../fields/nodalFormat.C"

#include "../operators/elementForm.C"
#include "../operators/elementSizes.C"
#include "../operators/feDomain.C"
#include "../operators/feIntegrals.C"
#include "../operators/linearOperator.C"
#include "../operators/lowOrderMatrix.C"
#include "../operators/nodalBatch.C"

#include "../output/vtkCells.C"
#include "../output/vtkSeries.C"
