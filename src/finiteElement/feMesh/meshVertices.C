// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshVertices.H"

#include "PstreamBuffers.H"
#include "labelIOList.H"
#include "processorCyclicPolyPatch.H"

namespace Foam
{
namespace
{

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

bool Foam::joinsRanks(const polyPatch& patch)
{
    return isA<processorPolyPatch>(patch)
        && !isA<processorCyclicPolyPatch>(patch);
}

void Foam::takeLeastOverRanks(
    const polyMesh& mesh,
    labelList& values,
    const std::function<label(label, label)>& indexOf)
{
    // The other side has the same first point, and goes round the other way
    const auto vertices = [&](const polyPatch& patch, const bool reversed)
    {
        DynamicList<label> list;
        forAll(patch, i)
        {
            const label facei = patch.start() + i;
            for (const label pointi :
                 reversed ? patch[i].reverseFace() : patch[i])
            {
                list.append(indexOf(facei, pointi));
            }
            list.append(indexOf(facei, mesh.nPoints() + facei));
        }
        return subsetList(
            labelList(std::move(list)),
            [](const label index) { return index >= 0; });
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

Foam::meshVertices::meshVertices(
    const polyMesh& mesh, const solutionPlane& plane)
    : mesh_(mesh), plane_(plane), cellCentres_(mesh.cellCentres()),
      ranges_(ofCell(mesh.nCells())),
      nNumbers_(returnReduce(ofCell(mesh.nCells()), sumOp<label>())),
      global_(identity(ofCell(mesh.nCells()), ranges_.toGlobal(0))),
      shared_(global_.size(), false)
{
    takeLeastOverRanks(mesh, global_);

    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (joinsRanks(patch))
        {
            UIndirectList<bool>(shared_, patch.meshPoints()) = true;
            SubList<bool>(shared_, patch.size(), ofFace(patch.start())) = true;
        }
    }

    findOriginalNumbers();
    placePoints();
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
        takeLeastOverRanks(mesh_, original_);
    }
    else
    {
        original_ = global_;
    }
}

bool Foam::meshVertices::isInside(const label facei) const
{
    const polyBoundaryMesh& patches = mesh_.boundaryMesh();
    return mesh_.isInternalFace(facei)
        || joinsRanks(patches[patches.whichPatch(facei)]);
}

bool Foam::meshVertices::liesOn(const label vertex, const label facei) const
{
    return (mesh_.faces()[facei].found(front(vertex))
            || front(vertex) == ofFace(facei))
        && (ways_.empty()
            || (isInside(facei) ? inner(vertex) == vertex : !isBehind(vertex)));
}

Foam::vector Foam::meshVertices::meanWay(const labelUList& points) const
{
    vector total(Zero);
    for (const label pointi : points)
    {
        total += ways_.lookup(pointi, vector::zero);
    }
    return total / points.size();
}

Foam::point Foam::meshVertices::addedPosition(const label vertex) const
{
    if (isBehind(vertex))
    {
        return position(front(vertex)) + plane_.toLocal(ways_[front(vertex)]);
    }
    if (vertex >= ofCell(0))
    {
        return plane_.localPosition(cellCentres_[vertex - ofCell(0)]);
    }

    const label facei = vertex - ofFace(0);
    const vector way = !ways_.empty() && isInside(facei)
        ? meanWay(mesh_.faces()[facei])
        : vector::zero;
    return plane_.localPosition(mesh_.faceCentres()[facei] + way);
}

void Foam::meshVertices::placePoints()
{
    points_ = mesh_.points();
    forAllConstIters(hanging_, own)
    {
        points_[own.key()] += (*own).shift;
    }
    for (point& x : points_)
    {
        x = plane_.localPosition(x);
    }
}

void Foam::meshVertices::hang(Map<hangingPoint>&& points)
{
    hanging_.transfer(points);
    placePoints();
    anyHang_ = returnReduce(!hanging_.empty(), orOp<bool>());
}

Foam::labelList Foam::meshVertices::keptIn(const face& f) const
{
    return subsetList(
        identity(f.size()),
        [&](const label i)
        {
            const auto own = hanging_.cfind(f[i]);
            return !own.found() || (*own).parents.size() > 2
                || !(*own).parents.found(global(f.prevLabel(i)))
                || !(*own).parents.found(global(f.nextLabel(i)));
        });
}

void Foam::meshVertices::moveCentre(const label celli, const point& x)
{
    cellCentres_[celli] = plane_.globalPosition(x);
}

Foam::labelList Foam::meshVertices::pointsAround(const label vertex) const
{
    const label own = front(vertex);
    if (own >= ofCell(0))
    {
        return mesh_.cells()[own - ofCell(0)].labels(mesh_.faces());
    }
    return isMeshPoint(own) ? labelList(1, own)
                            : labelList(mesh_.faces()[own - ofFace(0)]);
}
