// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodePlanes.H"

#include "wallSurfaces.H"

Foam::symmTensor Foam::nodePlanes::dyadAt(const label node) const
{
    symmTensor A;
    std::copy_n(dyads_.at(node), symmTensor::nComponents, A.v_);
    return A;
}

void Foam::nodePlanes::add(
    const label node, const vector& normal, const scalar distance)
{
    const symmTensor dyad = sqr(normal);
    for (direction c = 0; c < symmTensor::nComponents; ++c)
    {
        dyads_.at(node)[c] += dyad[c];
    }
    wanted_.put(node, wanted_.get(node) + distance * normal);
}

void Foam::nodePlanes::sumShares()
{
    dyads_.sumShares();
    wanted_.sumShares();
}

Foam::tensor Foam::nodePlanes::along(const label node, const scalar alike) const
{
    // A high power of I - A leaves only what A does not see
    const symmTensor A = dyadAt(node);
    symmTensor projector = symmTensor::I - A / (tr(A) + VSMALL);
    for (scalar power = 1; power * sqr(alike) < 4 && hasAny(node); power *= 2)
    {
        projector = innerSqr(projector);
    }
    return projector;
}

Foam::vector Foam::nodePlanes::nearest(
    const label node, const tensor& directions) const
{
    // Of Richardson's method. They settle a sharp edge, and hardly move a node
    // along a smooth wall, where the equations are singular.
    constexpr int nIterations = 40;

    const symmTensor A = dyadAt(node);
    const vector wanted = wanted_.get(node);
    vector x(Zero);
    for (int i = 0; i < nIterations && magSqr(wanted) > 0; ++i)
    {
        x += directions & (wanted - (A & x)) / tr(A);
    }
    return x;
}

Foam::vector Foam::normalOf(const feMesh& mesh, const feMesh::facet& f)
{
    const labelList& corners = mesh.reference(f.element).faces[f.face];
    const auto x = [&](const label i)
    { return mesh.offset(f.element, corners[i % corners.size()]); };

    return normalised(
        corners.size() == 2 ? (x(1) - x(0)) ^ vector(0, 0, 1)
                            : (x(2) - x(0)) ^ (x(3) - x(1)));
}

bool Foam::staysFlat(const feVectorField& bulges, const feMesh::facet& f)
{
    const feMesh& mesh = bulges.space().mesh();
    const vector normal = normalOf(mesh, f);
    const scalar rounding = 1e-5 * sizeOf(mesh, f);

    const labelList nodes = bulges.space().nodes(f);
    return std::all_of(
        nodes.begin(),
        nodes.end(),
        [&](const label node)
        { return mag(bulges.get(node) & normal) < rounding; });
}
