// SPDX-License-Identifier: GPL-3.0-or-later

#include "stressSmoothing.H"

#include "rankMessages.H"
#include "syncTools.H"
#include "uindirectPrimitivePatch.H"

namespace Foam
{
namespace
{

//- At each point, the sum over its faces of their value over their points
template<class Type>
Field<Type> sumAtPoints(
    const polyMesh& mesh,
    const uindirectPrimitivePatch& faces,
    const Field<Type>& values)
{
    Field<Type> sums(faces.nPoints(), Zero);
    forAll(values, i)
    {
        const face& f = faces.localFaces()[i];
        for (const label pointi : f)
        {
            sums[pointi] += values[i] / f.size();
        }
    }
    syncTools::syncPointList(
        mesh, faces.meshPoints(), sums, plusEqOp<Type>(), Type(Zero));
    return sums;
}

void smoothOnce(
    const polyMesh& mesh,
    const labelList& labels,
    const scalarField& areas,
    vectorField& stresses)
{
    // The mean of the normals is 0.71 long at a right angle, and 0.95 on a
    // sphere of twelve faces around
    constexpr scalar smooth = 0.9;

    const uindirectPrimitivePatch faces(
        UIndirectList<face>(mesh.faces(), labels), mesh.points());
    const vectorField flat(mesh.faceAreas(), labels);
    const scalarField weights(sumAtPoints(mesh, faces, areas));
    const vectorField normals(
        sumAtPoints<vector>(mesh, faces, areas * flat / (mag(flat) + VSMALL)));
    const vectorField forces(
        sumAtPoints<vector>(mesh, faces, areas * stresses));

    forAll(labels, i)
    {
        const face& f = faces.localFaces()[i];
        const vector own = stresses[i];
        for (const label pointi : f)
        {
            if (mag(normals[pointi]) > smooth * weights[pointi])
            {
                stresses[i] +=
                    (forces[pointi] / weights[pointi] - own) / f.size();
            }
        }
    }
}

} // namespace
} // namespace Foam

void Foam::smoothStresses(
    const feSpace& space,
    const UList<feMesh::facet>& facets,
    const Map<scalar>& areas,
    Map<vector>& stresses)
{
    // These leave the least error in a stenosis: on three meshes at order 2,
    // under half of what there is without. More would flatten its peak.
    const label nPasses = std::clamp(4 - space.order(), label(0), label(2));

    const polyMesh& mesh = space.mesh().mesh();
    List<labelHashSet> rough(mesh.boundaryMesh().nNonProcessor());
    for (const feMesh::facet& f : facets)
    {
        const referenceCell& cell = space.mesh().reference(f.element);
        if (cell.isSimplex() || cell.shape == referenceCell::pyramid)
        {
            rough[mesh.boundaryMesh().whichPatch(f.meshFace)].insert(
                f.meshFace);
        }
    }

    for (const labelHashSet& ofPatch : rough)
    {
        if (!onAnyRank(!ofPatch.empty()))
        {
            continue;
        }

        const labelList labels = ofPatch.sortedToc();
        scalarField ownAreas(labels.size());
        vectorField own(labels.size());
        forAll(labels, i)
        {
            ownAreas[i] = areas[labels[i]];
            own[i] = stresses[labels[i]];
        }
        for (label pass = 0; pass < nPasses; ++pass)
        {
            smoothOnce(mesh, labels, ownAreas, own);
        }
        forAll(labels, i)
        {
            stresses[labels[i]] = own[i];
        }
    }
}
