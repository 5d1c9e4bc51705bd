// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshPoints.H"
#include "pointTurns.H"
#include "syncTools.H"

namespace Foam
{
namespace
{

//- The rotation of a polar decomposition, by Higham's scaled iteration
tensor rotationOf(tensor X, const label cellDim)
{
    X /= mag(X) + ROOTVSMALL;
    X.zz() = cellDim == 2 ? 1 : X.zz();

    // The edges of a flat wall say nothing of its normal. This has the same
    // rotation, and turns the normal with them.
    X += cof(X);

    for (scalar change = 1; change > 1e-14;)
    {
        if (det(X) <= ROOTVSMALL)
        {
            return tensor::I;
        }

        const tensor inverse = cof(X) / det(X);
        const scalar scale = std::sqrt(mag(inverse) / mag(X));
        const tensor next = (scale * X + inverse / scale) / 2;
        change = magSqr(next - X);
        X = next;
    }
    return X;
}

} // namespace
} // namespace Foam

Foam::vector Foam::pointTurns::between(const label from, const label to) const
{
    return plane_.toGlobal(
        plane_.localPosition(mesh_.points()[to])
        - plane_.localPosition(mesh_.points()[from]));
}

Foam::pointTurns::pointTurns(
    const polyMesh& mesh, const solutionPlane& plane, boolList wanted)
    : mesh_(mesh), plane_(plane)
{
    markOnAllRanks(mesh, wanted);
    wanted_ = findIndices(wanted, true);

    boolList onBoundary(mesh.nPoints(), false);
    bitSet bounds(mesh.nFaces());
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (!polyPatch::constraintType(patch.type()))
        {
            UIndirectList<bool>(onBoundary, patch.meshPoints()) = true;
            bounds.set(patch.range());
        }
    }
    markOnAllRanks(mesh, onBoundary);

    forAll(mesh.faces(), facei)
    {
        // A coupled face is met from both of its sides
        const scalar weight = mesh.isInternalFace(facei) ? 2 : 1;
        const face& f = mesh.faces()[facei];
        forAll(f, i)
        {
            for (const label end : {f.nextLabel(i), f.prevLabel(i)})
            {
                if (wanted[f[i]] && onBoundary[f[i]] == bounds.test(facei))
                {
                    spokes_.push_back({f[i], end, weight * between(f[i], end)});
                }
            }
        }
    }
}

Foam::tensorField Foam::pointTurns::operator()() const
{
    tensorField turns(mesh_.nPoints(), Zero);
    for (const spoke& s : spokes_)
    {
        turns[s.point] += between(s.point, s.end) * s.resting;
    }
    syncTools::syncPointList(mesh_, turns, plusEqOp<tensor>(), tensor::zero);

    for (const label pointi : wanted_)
    {
        turns[pointi] =
            rotationOf(plane_.toLocal(turns[pointi]), plane_.cellDim());
    }
    return turns;
}
