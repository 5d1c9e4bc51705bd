// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodeFreedom.H"

#include "wallRecovery.H"

Foam::nodeFreedom::nodeFreedom(
    const feVectorField& bulges, const surfaceFit* fit)
    : planes_(bulges.space()), fit_(fit)
{
    const feSpace& space = bulges.space();
    const feMesh& mesh = space.mesh();
    const polyBoundaryMesh& patches = mesh.mesh().boundaryMesh();
    const label nPatches = patches.nNonProcessor();

    enum
    {
        isHeld,
        isCurved,
        lastPatch,
        firstPatch,
        nMarks
    };
    feField marks(space, nMarks);
    for (const feMesh::facet& f : boundaryFacets(mesh))
    {
        const label patchi = min(patches.whichPatch(f.meshFace), nPatches);
        const bool periodic =
            patchi == nPatches || periodicFaces::isPeriodic(patches[patchi]);
        const bool flat = !mesh.isCurved(f.element) && staysFlat(bulges, f);
        for (const label i : space.element(f.element).faceNodes(f.face))
        {
            const label node = space.nodes(f.element)[i];
            if (flat)
            {
                planes_.add(node, normalOf(mesh, f));
            }

            const bool isPoint = i < mesh.reference(f.element).vertices.size()
                && mesh.vertices().isMeshPoint(mesh.vertex(f.element, i));
            scalar* mark = marks.at(node);
            mark[isHeld] =
                max(mark[isHeld], scalar(periodic || (isPoint && !flat)));
            mark[isCurved] = max(mark[isCurved], scalar(!flat));
            mark[lastPatch] = max(mark[lastPatch], scalar(patchi));
            mark[firstPatch] = max(mark[firstPatch], scalar(nPatches - patchi));
        }
    }
    for (const label node : space.axes().toc())
    {
        marks.at(node)[isHeld] = 1;
    }
    planes_.sumShares();
    marks.maxShares();

    for (label node = 0; node < space.nNodes(); ++node)
    {
        // Two patches in one plane keep the line between them
        const scalar* mark = marks.at(node);
        const bool between = mark[lastPatch] + mark[firstPatch] > nPatches
            && mark[isCurved] == 0 && tr(planes_.along(node)) > 1.5;
        held_.set(
            node, mark[isHeld] > 0 || between || space.hanging().hangs(node));
        curved_.set(node, mark[isCurved] > 0);
    }
}

Foam::tensor Foam::nodeFreedom::operator[](const label node) const
{
    // A face that meets a wall along two edges is folded flat by any smooth
    // surface, so the wall must be able to keep a little of its kink there
    constexpr scalar offSurface = 0.1;

    const bool isFitted = fit_ != nullptr && fit_->fitted().test(node);
    if (held_.test(node) || (curved_.test(node) && !isFitted))
    {
        return Zero;
    }
    const tensor flat = planes_.along(node);
    return curved_.test(node) ? offSurface * flat
            + (1 - offSurface) * (flat & fit_->tangents(node) & flat)
                              : flat;
}
