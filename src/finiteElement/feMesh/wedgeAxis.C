// SPDX-License-Identifier: GPL-3.0-or-later

#include "wedgeAxis.H"

#include "wedgePolyPatch.H"

namespace Foam
{
namespace
{

//- What the six digits of a points file may leave of a direction, or of a
//  position against the wedge's thickness
constexpr scalar roundedShare = 1e-3;

} // namespace
} // namespace Foam

std::optional<Foam::direction> Foam::wedgeAxis::normalOf(const polyMesh& mesh)
{
    vector normals(Zero);
    label nFaces = 0;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isA<wedgePolyPatch>(patch) && !patch.empty())
        {
            normals +=
                cmptMag(refCast<const wedgePolyPatch>(patch).centreNormal());
            nFaces += patch.size();
        }
    }
    reduce(normals, sumOp<vector>());

    const bool layer = returnReduce(nFaces == 2 * mesh.nCells(), andOp<bool>());
    for (direction d = 0; layer && mesh.nSolutionD() == 3 && d < 3; ++d)
    {
        if (normals[d] > (1 - roundedShare) * cmptSum(normals))
        {
            return d;
        }
    }
    return {};
}

std::optional<Foam::wedgeAxis> Foam::wedgeAxis::through(
    const pointField& points)
{
    // The height |z| is a linear function of the place in the middle plane
    pointField folded(points);
    folded.replace(vector::Z, mag(points.component(vector::Z)));
    const point centre = gAverage(folded);
    const symmTensor S = gSum(sqr(folded - centre));
    const vector slope = vector(
                             S.yy() * S.xz() - S.xy() * S.yz(),
                             S.xx() * S.yz() - S.xy() * S.xz(),
                             0)
        / (S.xx() * S.yy() - sqr(S.xy()));

    const scalar thickness = gMax(folded.component(vector::Z));
    const scalar miss =
        gMax(mag((folded - centre) & (slope - vector(0, 0, 1))));
    if (miss > roundedShare * thickness
        || gMin(folded.component(vector::Z)) > (1 - roundedShare) * thickness)
    {
        return {};
    }

    wedgeAxis axis;
    axis.halfAngle_ = std::atan(mag(slope));
    axis.radial_ = slope / mag(slope);

    // An axis along a coordinate, or through points, is known exactly
    const vector nearest(
        std::round(axis.radial_.x()), std::round(axis.radial_.y()), 0);
    if (mag(nearest - axis.radial_) * gMax(mag(folded - centre))
        < roundedShare * thickness / mag(slope))
    {
        axis.radial_ = nearest;
    }
    axis.offset_ = gMin(folded.component(vector::Z)) < onAxis * thickness
        ? gMin(points & axis.radial_)
        : (axis.radial_ & centre) - centre.z() / mag(slope);
    return axis;
}

Foam::tensor Foam::wedgeAxis::turn(const scalar angle) const
{
    return tensor::I + std::sin(angle) * spin()
        + (1 - std::cos(angle)) * (spin() & spin());
}

Foam::point Foam::wedgeAxis::toSection(const point& x) const
{
    const scalar r = std::hypot(radius(x), x.z());
    return point(x.x(), x.y(), 0) + (r - radius(x)) * radial_;
}

Foam::point Foam::wedgeAxis::toCells(const point& x) const
{
    return x + (std::cos(halfAngle_) - 1) * radius(x) * radial_;
}

Foam::vector Foam::wedgeAxis::revolvedArea(const vector& straight) const
{
    return straight
        + (std::cos(halfAngle_) - 1) * (radial_ & straight) * radial_;
}

Foam::tensor Foam::wedgeAxis::turnTo(const point& x) const
{
    return turn(std::atan2(x.z(), radius(x)));
}
