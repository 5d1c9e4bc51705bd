// SPDX-License-Identifier: GPL-3.0-or-later
//
// The eigenvalues and eigenvectors of a small matrix, from PETSc's LAPACK.

#ifndef denseEigenvalues_H
#define denseEigenvalues_H

#include "scalarMatrices.H"

#include <complex>
#include <vector>

namespace Foam
{

struct eigenpair
{
    std::complex<scalar> value;

    //- Of length one
    std::vector<std::complex<scalar>> components;
};

//- Of two conjugate pairs, only the one above the real axis is listed
std::vector<eigenpair> eigenpairsOf(const scalarSquareMatrix& matrix);

} // namespace Foam

#endif
