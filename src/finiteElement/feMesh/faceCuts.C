// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceCuts.H"

#include "meshPoints.H"
#include "syncTools.H"
#include "wedgePolyPatch.H"

namespace Foam
{
namespace
{

//- True for a triangle, and for a quadrilateral with four clear corners
bool isElementFace(const face& f, const pointField& points)
{
    if (f.size() != 4)
    {
        return f.size() == 3;
    }

    const vector normal = f.unitNormal(points);
    forAll(f, i)
    {
        const vector next = points[f.nextLabel(i)] - points[f[i]];
        const vector last = points[f.prevLabel(i)] - points[f[i]];
        if (((next ^ last) & normal) < 1e-3 * mag(next) * mag(last))
        {
            return false;
        }
    }
    return true;
}

//- The indices of a polygon's points, from one of them in either sense
labelList roundFrom(const label first, const label n, const bool backwards)
{
    labelList places(n);
    forAll(places, i)
    {
        places[i] = (first + (backwards ? n - i : i)) % n;
    }
    return places;
}

} // namespace
} // namespace Foam

Foam::faceCuts::faceCuts(
    const polyMesh& mesh,
    const solutionPlane& plane,
    const meshVertices& vertices,
    const polygonCuts kind)
    : mesh_(mesh), vertices_(vertices), points_(mesh.points()), kind_(kind),
      flat_(plane.cellDim() == 2), codes_(mesh.nFaces(), Zero),
      sources_(mesh.nFaces(), labelMax)
{
    forAll(points_, pointi)
    {
        points_[pointi] += vertices.ways().lookup(pointi, vector::zero);
    }

    const polyBoundaryMesh& patches = mesh.boundaryMesh();
    const bool diagonals = kind != polygonCuts::aboutCentres;

    forAll(codes_, facei)
    {
        const face f = polygon(facei);
        const bool matters =
            flat_ && diagonals ? plane.isFront(f) : plane.dim() == 3;
        if (!matters || isElementFace(f, points_))
        {
            continue;
        }

        // In 3D the sides of a wedge are periodic, but no coupled patches
        const label patchi = patches.whichPatch(facei);
        if (!diagonals
            || (!flat_ && patchi >= 0 && isA<wedgePolyPatch>(patches[patchi])))
        {
            cutAboutCentre(facei);
        }
        else
        {
            hadDiagonals_ = true;
            offer(
                facei,
                bestCut(facei),
                vertices.original(vertices.ofFace(facei)));
        }
    }
}

Foam::face Foam::faceCuts::polygon(const label facei) const
{
    const face& f = mesh_.faces()[facei];
    return f.size() > 3 && vertices_.anyHang()
        ? face(labelList(UIndirectList<label>(f, vertices_.keptIn(f))))
        : f;
}

Foam::polygonCut Foam::faceCuts::bestCut(const label facei) const
{
    // In an order of the points that each decomposition finds
    const face& whole = mesh_.faces()[facei];
    const face f = polygon(facei);
    if (whole.size() > polygonCut::mostPoints)
    {
        return polygonCut::aboutCentre();
    }

    labelList numbers(f.size());
    forAll(f, i)
    {
        numbers[i] = vertices_.original(f[i]);
    }
    const label first = findMin(numbers);
    const labelList places = roundFrom(
        first, f.size(), numbers[f.rcIndex(first)] < numbers[f.fcIndex(first)]);

    return polygonCut::best(pointField(f.points(points_), places))
        .moved(
            labelList(UIndirectList<label>(vertices_.keptIn(whole), places)));
}

bool Foam::faceCuts::offer(
    const label facei, const polygonCut& cut, const label source)
{
    if (source < sources_[facei])
    {
        sources_[facei] = source;
        codes_[facei] = cut.code();
        return true;
    }

    // A stack that closes on itself with a twist has only one cut that fits
    return source == sources_[facei] && cut.code() != codes_[facei]
        && cutAboutCentre(facei);
}

bool Foam::faceCuts::cutAboutCentre(const label facei)
{
    const bool changes = !(*this)[facei].isAboutCentre();
    codes_[facei] = polygonCut::aboutCentre().code();
    sources_[facei] = -1;
    return changes;
}

std::optional<Foam::faceCuts::layer> Foam::faceCuts::layerOf(
    const label celli) const
{
    const cell& faces = mesh_.cells()[celli];
    DynamicList<label> caps;
    for (const label facei : faces)
    {
        if (!(*this)[facei].isWhole())
        {
            caps.append(facei);
        }
        else if (mesh_.faces()[facei].size() != 4)
        {
            return {};
        }
    }
    if (caps.size() != 2)
    {
        return {};
    }

    const face& base = mesh_.faces()[caps[0]];
    const face& top = mesh_.faces()[caps[1]];
    layer result{caps[0], caps[1], labelList(base.size())};
    forAll(base, i)
    {
        result.places[i] =
            top.find(pointAcross(mesh_.faces(), faces, base, base[i]));
    }

    if (base.size() != top.size() || faces.size() != base.size() + 2
        || result.places.found(-1))
    {
        return {};
    }
    return result;
}

void Foam::faceCuts::spreadThroughLayers()
{
    DynamicList<label> waiting(identity(mesh_.nCells()));
    const auto pass =
        [&](const label from, const label to, const labelUList& places)
    {
        if (offer(to, (*this)[from].moved(places), sources_[from]))
        {
            waiting.append(mesh_.faceOwner()[to]);
            if (mesh_.isInternalFace(to))
            {
                waiting.append(mesh_.faceNeighbour()[to]);
            }
        }
    };

    // Faces are numbered as their cells are, so the lowest sources go first
    reverse(waiting);
    while (!waiting.empty())
    {
        if (const std::optional<layer> caps = layerOf(waiting.remove()))
        {
            const labelList& places = caps->places;
            pass(caps->base, caps->top, places);
            pass(caps->top, caps->base, invert(places.size(), places));
        }
    }
}

bool Foam::faceCuts::spreadOverPatches()
{
    const label start = mesh_.nInternalFaces();
    const label n = mesh_.nFaces() - start;
    labelList codes(SubList<label>(codes_, n, start));
    labelList sources(SubList<label>(sources_, n, start));
    syncTools::swapBoundaryFaceList(mesh_, codes);
    syncTools::swapBoundaryFaceList(mesh_, sources);

    bool changed = false;
    for (const polyPatch& patch : mesh_.boundaryMesh())
    {
        for (label i = 0; patch.coupled() && i < patch.size(); ++i)
        {
            // The other side has the same first point, and the other sense
            const label facei = patch.start() + i;
            const polygonCut theirs =
                polygonCut(codes[facei - start])
                    .moved(roundFrom(0, patch[i].size(), true));
            changed = offer(facei, theirs, sources[facei - start]) || changed;
        }
    }
    return returnReduce(changed, orOp<bool>());
}

void Foam::faceCuts::settle()
{
    for (bool changed = !flat_; changed; changed = spreadOverPatches())
    {
        spreadThroughLayers();
    }
}

Foam::labelListList Foam::faceCuts::pieces(const label facei) const
{
    // The code has the places of the whole face
    const face& whole = mesh_.faces()[facei];
    const face kept = polygon(facei);
    polygonCut cut = (*this)[facei];
    if (kept.size() < whole.size())
    {
        labelList places(whole.size());
        forAll(whole, i)
        {
            places[i] = max(kept.find(whole[i]), label(0));
        }
        cut = cut.moved(places);
    }
    return cut.pieces(kept, vertices_.ofFace(facei));
}
