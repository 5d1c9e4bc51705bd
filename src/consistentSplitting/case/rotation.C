// SPDX-License-Identifier: GPL-3.0-or-later

#include "rotation.H"

#include "coupledPolyPatch.H"
#include "rankMessages.H"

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

    bool broken = false;
    for (const polyPatch& patch : mesh.mesh().boundaryMesh())
    {
        const auto* sides = dynamic_cast<const coupledPolyPatch*>(&patch);
        const labelUList& beside = patch.faceCells();
        if (sides == nullptr
            || std::none_of(
                beside.begin(),
                beside.end(),
                [&](const label celli) { return cells.test(celli); }))
        {
            continue;
        }
        for (const vector& shift : sides->separation())
        {
            broken = broken || mag(shift ^ axis) > misfit * mag(shift);
        }
        for (const tensor& turn : sides->forwardT())
        {
            broken = broken || mag((turn & axis) - axis) > misfit;
        }
    }
    refuseIf(
        broken,
        "Its cyclic patches must be turned about the axis, or moved along it.");
}
