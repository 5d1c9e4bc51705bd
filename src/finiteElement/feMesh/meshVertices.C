// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshVertices.H"

#include "PstreamBuffers.H"
#include "labelIOList.H"
#include "processorCyclicPolyPatch.H"

namespace Foam
{
namespace
{

bool joinsRanks(const polyPatch& patch)
{
    return isA<processorPolyPatch>(patch)
        && !isA<processorCyclicPolyPatch>(patch);
}

//- Give the vertices of the processor faces the least value of any rank.
//  syncTools would join the two sides of cyclic patches too.
void takeLeast(const polyMesh& mesh, labelList& values)
{
    // The other side has the same first point, and goes round the other way
    const auto vertices = [&mesh](const polyPatch& patch, const bool reversed)
    {
        DynamicList<label> list;
        forAll(patch, i)
        {
            list.append(reversed ? patch[i].reverseFace() : patch[i]);
            list.append(mesh.nPoints() + patch.start() + i);
        }
        return labelList(std::move(list));
    };

    for (bool changed = Pstream::parRun(); changed;
         reduce(changed, orOp<bool>()))
    {
        PstreamBuffers buffers(Pstream::commsTypes::nonBlocking);
        for (const polyPatch& patch : mesh.boundaryMesh())
        {
            if (joinsRanks(patch))
            {
                UOPstream stream(
                    refCast<const processorPolyPatch>(patch).neighbProcNo(),
                    buffers);
                stream << labelList(
                    labelUIndList(values, vertices(patch, true)));
            }
        }
        buffers.finishedSends();

        changed = false;
        for (const polyPatch& patch : mesh.boundaryMesh())
        {
            if (joinsRanks(patch))
            {
                UIPstream stream(
                    refCast<const processorPolyPatch>(patch).neighbProcNo(),
                    buffers);
                const labelList theirs(stream);
                const labelList ours = vertices(patch, false);
                forAll(ours, i)
                {
                    changed = changed || theirs[i] < values[ours[i]];
                    values[ours[i]] = min(values[ours[i]], theirs[i]);
                }
            }
        }
    }
}

labelList readAddressing(const polyMesh& mesh, const word& kind)
{
    return labelIOList(IOobject(
        kind + "ProcAddressing",
        mesh.facesInstance(),
        polyMesh::meshSubDir,
        mesh,
        IOobject::READ_IF_PRESENT,
        IOobject::NO_WRITE,
        false));
}

} // namespace
} // namespace Foam

Foam::meshVertices::meshVertices(
    const polyMesh& mesh, const solutionPlane& plane)
    : mesh_(mesh), plane_(plane), cellCentres_(mesh.cellCentres()),
      ranges_(ofCell(mesh.nCells())),
      global_(identity(ofCell(mesh.nCells()), ranges_.toGlobal(0))),
      shared_(global_.size(), false)
{
    takeLeast(mesh, global_);

    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (joinsRanks(patch))
        {
            UIndirectList<bool>(shared_, patch.meshPoints()) = true;
            SubList<bool>(shared_, patch.size(), ofFace(patch.start())) = true;
        }
    }

    findOriginalNumbers();
}

void Foam::meshVertices::findOriginalNumbers()
{
    if (!Pstream::parRun())
    {
        original_ = identity(mesh_.nPoints());
        original_.append(identity(mesh_.nFaces()));
        original_.append(identity(mesh_.nCells()));
        return;
    }

    original_ = readAddressing(mesh_, "point");
    labelList faces = readAddressing(mesh_, "face");
    for (label& signedFromOne : faces)
    {
        signedFromOne = mag(signedFromOne) - 1;
    }
    original_.append(faces);
    original_.append(readAddressing(mesh_, "cell"));

    if (returnReduce(original_.size() == global_.size(), andOp<bool>()))
    {
        // The ranks must agree even if the files are out of date
        takeLeast(mesh_, original_);
    }
    else
    {
        original_ = global_;
    }
}

Foam::point Foam::meshVertices::position(const label vertex) const
{
    if (isMeshPoint(vertex))
    {
        return plane_.localPosition(mesh_.points()[vertex]);
    }
    return plane_.localPosition(
        vertex < ofCell(0) ? mesh_.faceCentres()[vertex - ofFace(0)]
                           : cellCentres_[vertex - ofCell(0)]);
}

void Foam::meshVertices::moveCentre(const label celli, const point& x)
{
    cellCentres_[celli] = plane_.globalPosition(x);
}
