// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceLoads.H"

#include "scalarMatrices.H"

Foam::faceLoads::faceLoads(const fvMesh& mesh, const labelUList& patches)
    : patches_(patches), areas_(gather<scalar>(mesh.magSf().boundaryField())),
      arms_(gather<vector>(mesh.Cf().boundaryField())),
      area_(gSum(areas_) + ROOTVSMALL),
      normals(gather<vector>(mesh.Sf().boundaryField()) / areas_),
      centre(gSum(areas_ * arms_) / area_)
{
    arms_ -= centre;

    // One face has no arm but its rounding
    reach_ = std::sqrt(gSum(areas_ * magSqr(arms_)) / area_)
        + 1e-8 * mesh.bounds().mag();
    arms_ /= reach_;
}

Foam::vectorField Foam::faceLoads::spread(
    const patchForces::load& wanted,
    const vectorField& stresses,
    const bool normal) const
{
    // The changes are those of the six motions of a rigid body
    constexpr label n = 6;
    const auto motion = [&](const label k, const label i) -> vector
    {
        vector axis(Zero);
        axis[k % 3] = 1;
        return k < 3 ? axis : vector(axis ^ arms_[i]);
    };
    const auto change = [&](const label k, const label i) -> vector {
        return normal ? (motion(k, i) & normals[i]) * normals[i] : motion(k, i);
    };

    scalarSquareMatrix products(n, Zero);
    scalarField missing(n, Zero);
    forAll(areas_, i)
    {
        for (label k = 0; k < n; ++k)
        {
            missing[k] -= areas_[i] * (motion(k, i) & stresses[i]);
            for (label j = 0; j < n; ++j)
            {
                products(k, j) += areas_[i] * (motion(k, i) & change(j, i));
            }
        }
    }
    sumOverRanks(&products(0, 0), n * n);
    sumOverRanks(missing.data(), n);

    // Some loads are out of reach, as a torque on a circle is of its pressure.
    // A damped solve leaves those, and its repeats finish the others.
    constexpr scalar damping = 1e-4;
    constexpr int nRepeats = 3;
    forAll(missing, k)
    {
        missing[k] += k < 3 ? wanted.force[k] : wanted.moment[k - 3] / reach_;
        products(k, k) += damping * area_;
    }

    scalarField sizes(n, Zero);
    for (int repeat = 0; repeat < nRepeats; ++repeat)
    {
        scalarSquareMatrix factors(products);
        sizes = missing + damping * area_ * sizes;
        LUsolve(factors, sizes);
    }

    vectorField result(areas_.size(), Zero);
    forAll(result, i)
    {
        forAll(sizes, k)
        {
            result[i] += sizes[k] * change(k, i);
        }
    }
    return result;
}
