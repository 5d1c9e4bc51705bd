// SPDX-License-Identifier: GPL-3.0-or-later

#include "rotation.H"

#include "rankMessages.H"
#include "syncTools.H"

void Foam::rotation::check(
    const feMesh& mesh, const bitSet& cells, const dictionary& source) const
{
    // What the digits of a dictionary and of the points may leave
    constexpr scalar misfit = 1e-4;

    const auto refuseIf = [&](const bool holds, const char* remedy)
    {
        if (onAnyRank(holds))
        {
            FatalIOErrorInFunction(source)
                << "A frame with the axis " << axis << " through " << origin
                << " does not fit the mesh." << nl << remedy
                << exit(FatalIOError);
        }
    };
    refuseIf(mag(axis) < 0.5, "Give an axis that is not zero.");

    const solutionPlane& plane = mesh.plane();
    if (plane.axis())
    {
        refuseIf(
            mag(plane.toLocal(axis) ^ plane.axis()->along()) > misfit
                || mag(plane.axis()->radius(plane.localPosition(origin)))
                    > misfit * mesh.mesh().bounds().mag(),
            "Give the axis of the wedge, and an origin on it.");
        return;
    }
    refuseIf(
        plane.dim() == 2 && mag(plane.toLocal(axis)) > misfit,
        "In 2D, give an axis along the empty direction.");

    // The two sides of a cyclic patch must move alike
    const polyMesh& all = mesh.mesh();
    vectorField motions(all.nFaces() - all.nInternalFaces());
    forAll(motions, i)
    {
        const label facei = all.nInternalFaces() + i;
        motions[i] = axis ^ arm(all.faceCentres()[facei]);
    }
    vectorField others(motions);
    syncTools::swapBoundaryFaceList(all, others);

    bool broken = false;
    forAll(motions, i)
    {
        broken = broken
            || (cells.test(all.faceOwner()[all.nInternalFaces() + i])
                && mag(motions[i] - others[i]) > misfit * all.bounds().mag());
    }
    refuseIf(
        broken,
        "Its cyclic patches must be turned about the axis, or moved along it.");
}
