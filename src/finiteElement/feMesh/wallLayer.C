// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallLayer.H"

#include "meshPoints.H"
#include "rankMessages.H"
#include "syncTools.H"

#include <algorithm>

namespace Foam
{
namespace
{

//- Of the depth of a cell. On three coarse stenoses, 0.3 and 0.5 each leave
//  larger errors on the whole.
constexpr scalar layerShare = 0.4;

//- A cell is a layer itself if it is a prism over its wall face, and its depth
//  is under this share of that face's size. snappyHexMesh is often given 0.5.
constexpr scalar thinCell = 0.55;

//- The least cosine between the way from a point and the normals of its faces
constexpr scalar leastCosine = 0.3;

//- Where it finds no room the layer gets thinner by this factor, and below the
//  least share it is of no use
constexpr scalar thinning = 0.7;
constexpr scalar leastShare = 0.1;

//- An element whose edges come nearer than this to one plane counts as folded
constexpr scalar leastSine = 1e-3;

bool isPrismOver(const polyMesh& mesh, const label facei)
{
    const cell& faces = mesh.cells()[mesh.faceOwner()[facei]];
    const label n = mesh.faces()[facei].size();
    return faces.size() == n + 2 && faces.labels(mesh.faces()).size() == 2 * n;
}

//- From a boundary face to the furthest point of its cell
scalar depthBehind(const polyMesh& mesh, const label facei)
{
    const vector normal = normalised(mesh.faceAreas()[facei]);
    scalar depth = 0;
    for (const label pointi :
         mesh.cells()[mesh.faceOwner()[facei]].labels(mesh.faces()))
    {
        depth =
            max(depth,
                (mesh.faceCentres()[facei] - mesh.points()[pointi]) & normal);
    }
    return depth;
}

} // namespace
} // namespace Foam

bool Foam::wallLayer::isRagged(const polyPatch& patch)
{
    bool ragged = false;
    for (label i = 0; i < patch.size() && !ragged; ++i)
    {
        ragged = !isPrismOver(patch.boundaryMesh().mesh(), patch.start() + i);
    }
    return onAnyRank(ragged);
}

Foam::wallLayer::wallLayer(
    const polyMesh& mesh, meshVertices& vertices, const labelUList& patches)
    : mesh_(mesh), vertices_(vertices), jacobians_(vertices),
      ways_(mesh.nPoints(), Zero), raised_(mesh.nPoints(), false),
      shares_(mesh.nPoints(), 1)
{
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (patches.found(patch.index()) && !patch.coupled())
        {
            faces_.append(identity(patch.size(), patch.start()));
        }
    }
    findWays();
    closeGaps();
    findEnds(patches);
    placeVertices();
}

void Foam::wallLayer::findWays()
{
    scalarField depths(mesh_.nPoints(), Zero);
    scalarField counts(depths);
    for (const label facei : faces_)
    {
        const vector& area = mesh_.faceAreas()[facei];
        const scalar depth = depthBehind(mesh_, facei);
        const bool isLayer = isPrismOver(mesh_, facei)
            && depth < thinCell * std::sqrt(mag(area));

        for (const label pointi : mesh_.faces()[facei])
        {
            ways_[pointi] -= area;
            depths[pointi] += depth;
            ++counts[pointi];
            raised_[pointi] = raised_[pointi] || !isLayer;
        }
    }

    syncTools::syncPointList(mesh_, ways_, plusEqOp<vector>(), vector::zero);
    syncTools::syncPointList(mesh_, depths, plusEqOp<scalar>(), scalar(0));
    syncTools::syncPointList(mesh_, counts, plusEqOp<scalar>(), scalar(0));
    forAll(ways_, pointi)
    {
        ways_[pointi] = layerShare * depths[pointi]
            / max(counts[pointi], scalar(1)) * normalised(ways_[pointi]);
    }
}

Foam::label Foam::wallLayer::nRaised(const face& f) const
{
    return label(std::count_if(
        f.begin(), f.end(), [this](const label i) { return raised_[i]; }));
}

bool Foam::wallLayer::carriesElement(const face& f) const
{
    const label n = nRaised(f);
    return n == 0 || n == f.size() || f.size() == 3
        || (f.size() == 4 && n == 2 && raised_[f[0]] != raised_[f[2]]);
}

void Foam::wallLayer::closeGaps()
{
    for (bool changed = true; changed; changed = onAnyRank(changed))
    {
        // Each round judges by the last, so the order of the faces is no matter
        markOnAllRanks(mesh_, raised_);
        const labelList uneven = subsetList(
            facesToCut(),
            [this](const label facei)
            {
                const face& f = mesh_.faces()[facei];
                return 2 * nRaised(f) > f.size();
            });
        for (const label facei : uneven)
        {
            UIndirectList<bool>(raised_, mesh_.faces()[facei]) = true;
        }
        changed = !uneven.empty();
    }
}

void Foam::wallLayer::findEnds(const labelUList& patches)
{
    boolList ends(mesh_.nPoints(), false);
    for (const polyPatch& patch : mesh_.boundaryMesh())
    {
        if (patch.coupled() ? !joinsRanks(patch)
                            : !patches.found(patch.index()))
        {
            UIndirectList<bool>(ends, patch.meshPoints()) = true;
        }
    }
    for (const label facei : faces_)
    {
        const vector inwards = -normalised(mesh_.faceAreas()[facei]);
        for (const label pointi : mesh_.faces()[facei])
        {
            const vector& way = ways_[pointi];
            ends[pointi] =
                ends[pointi] || (way & inwards) <= leastCosine * mag(way);
        }
    }

    markOnAllRanks(mesh_, ends);
    UIndirectList<bool>(raised_, findIndices(ends, true)) = false;
}

Foam::labelList Foam::wallLayer::facesToCut() const
{
    return subsetList(
        faces_,
        [this](const label facei)
        { return !carriesElement(mesh_.faces()[facei]); });
}

void Foam::wallLayer::addOnFacet(
    const label celli,
    const labelUList& outward,
    DynamicList<straightElement>& layer) const
{
    // From the first of the corners that are raised
    const label n = outward.size();
    const auto isRaised = [&](const label i)
    { return vertices_.inner(outward[i % n]) != outward[i % n]; };
    label first = 0;
    label count = 0;
    forAll(outward, i)
    {
        first = isRaised(i) && !isRaised(i + n - 1) ? i : first;
        count += label(isRaised(i));
    }

    labelList w(n);
    labelList b(n);
    forAll(w, i)
    {
        w[i] = outward[(first + i) % n];
        b[i] = vertices_.inner(w[i]);
    }

    const auto add = [&](const auto shape, const labelList& corners)
    { layer.append(straightElement::of(shape, celli, corners)); };
    if (count == n)
    {
        b.append(w);
        add(n == 3 ? referenceCell::prism : referenceCell::hexahedron, b);
    }
    else if (count == 2 && n == 4)
    {
        add(referenceCell::prism, {w[3], w[0], b[0], w[2], w[1], b[1]});
    }
    else if (count == 2)
    {
        add(referenceCell::pyramid, {w[0], w[1], b[1], b[0], w[2]});
    }
    else if (count == 1)
    {
        add(referenceCell::tetrahedron, {b[0], w[0], w[1], w[2]});
    }
}

void Foam::wallLayer::placeVertices()
{
    Map<vector> ways;
    for (const label pointi : findIndices(raised_, true))
    {
        ways.insert(pointi, shares_[pointi] * ways_[pointi]);
    }
    for (const label facei : faces_)
    {
        const face& f = mesh_.faces()[facei];
        if (nRaised(f) == f.size())
        {
            ways.insert(
                vertices_.ofFace(facei),
                average(scalarField(shares_, f) * vectorField(ways_, f)));
        }
    }
    vertices_.placeBehind(std::move(ways));
}

bool Foam::wallLayer::thinAt(boolList& points)
{
    markOnAllRanks(mesh_, points);
    bool changed = false;
    for (const label pointi : findIndices(points, true))
    {
        changed = changed || raised_[pointi];
        shares_[pointi] *= thinning;
        raised_[pointi] = raised_[pointi] && shares_[pointi] > leastShare;
    }
    placeVertices();
    return onAnyRank(changed);
}

bool Foam::wallLayer::yieldTo(const labelUList& cells)
{
    boolList points = pointsOfCells(mesh_, cells);
    return thinAt(points);
}

bool Foam::wallLayer::addTo(
    DynamicList<straightElement>& elements, const faceCuts& cuts)
{
    boolList folded(mesh_.nPoints(), false);
    for (const label facei : faces_)
    {
        const label first = elements.size();
        for (const labelList& piece : cuts.pieces(facei))
        {
            addOnFacet(mesh_.faceOwner()[facei], piece, elements);
        }
        for (label e = first; e < elements.size(); ++e)
        {
            for (const tensor& J : jacobians_(elements[e]))
            {
                if (det(J) <= leastSine * mag(J.x()) * mag(J.y()) * mag(J.z()))
                {
                    UIndirectList<bool>(folded, mesh_.faces()[facei]) = true;
                }
            }
        }
    }

    std::stable_sort(
        elements.begin(),
        elements.end(),
        [](const auto& a, const auto& b) { return a.cell < b.cell; });
    return !thinAt(folded);
}
