// SPDX-License-Identifier: GPL-3.0-or-later

#include "petscCalls.H"

#include "denseEigenvalues.H"
#include "untrappedArithmetic.H"

#include <petscblaslapack.h>

std::vector<Foam::eigenpair> Foam::eigenpairsOf(
    const scalarSquareMatrix& matrix)
{
    auto n = PetscBLASInt(matrix.n());
    PetscBLASInt nWork = 8 * n;
    PetscBLASInt info = 0;
    scalarSquareMatrix byColumns(matrix.T());
    scalarSquareMatrix vectors(n);
    scalarList real(n);
    scalarList imaginary(n);
    scalarList work(nWork);

    const untrappedArithmetic untrapped;
    LAPACKgeev_(
        "N",
        "V",
        &n,
        byColumns[0],
        &n,
        real.data(),
        imaginary.data(),
        nullptr,
        &n,
        vectors[0],
        &n,
        work.data(),
        &nWork,
        &info);

    std::vector<eigenpair> pairs;
    for (label j = 0; j < n && info == 0; ++j)
    {
        if (imaginary[j] >= 0)
        {
            pairs.push_back({{real[j], imaginary[j]}, {}});
            for (label i = 0; i < n; ++i)
            {
                pairs.back().components.emplace_back(
                    vectors(j, i), imaginary[j] > 0 ? vectors(j + 1, i) : 0);
            }
        }
    }
    return pairs;
}
