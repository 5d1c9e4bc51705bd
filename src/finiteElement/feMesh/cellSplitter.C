// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellSplitter.H"

#include "cellModel.H"

#include <algorithm>

Foam::cellSplitter::cellSplitter(
    const polyMesh& mesh,
    const solutionPlane& plane,
    meshVertices& vertices,
    const periodicFaces& periodic,
    const hangingPoints& hanging,
    const bool simplices,
    const polygonCuts cuts,
    const labelUList& aboutCentres)
    : mesh_(mesh), plane_(plane), vertices_(vertices), periodic_(periodic),
      hanging_(hanging), simplices_(simplices), jacobians_(vertices),
      cuts_(mesh, plane, vertices, cuts)
{
    for (const label facei : aboutCentres)
    {
        cuts_.cutAboutCentre(facei);
    }

    do
    {
        cuts_.settle();
        cutMore_ = false;
        pieces_.clear();
        invalid_.clear();

        for (label celli = 0; celli < mesh.nCells(); ++celli)
        {
            if (!split(celli))
            {
                invalid_.append(celli);
            }
        }
    } while (returnReduce(cutMore_, orOp<bool>()));

    pieces_.shrink();
}

bool Foam::cellSplitter::add(
    const referenceCell::shapeType shape,
    const label celli,
    const labelUList& v)
{
    pieces_.append(straightElement::of(shape, celli, v));
    forAll(v, i)
    {
        pieces_.last().vertices[i] = vertices_.inner(v[i]);
    }

    const scalar cellSize = mag(mesh_.cellVolumes()[celli]) / plane_.depth()
        / plane_.thickness(vertices_.position(vertices_.ofCell(celli)));
    for (const tensor& J : jacobians_(pieces_.last()))
    {
        // A simplex in a very thin layer looks flat, but fills its share of it
        const scalar flat = 1e-8 * mag(J.x()) * mag(J.y()) * mag(J.z());
        if (det(J) <= min(flat, 1e-3 * cellSize))
        {
            return false;
        }
    }
    return true;
}

bool Foam::cellSplitter::addCone(
    const label celli, const labelUList& base, const label apex)
{
    if (base.size() == 2)
    {
        return add(
            referenceCell::triangle, celli, labelList{apex, base[0], base[1]});
    }
    if (base.size() == 3)
    {
        return add(
            referenceCell::tetrahedron,
            celli,
            labelList{apex, base[0], base[1], base[2]});
    }
    return add(
        referenceCell::pyramid,
        celli,
        labelList{base[0], base[3], base[2], base[1], apex});
}

Foam::label Foam::cellSplitter::lowest(const labelUList& points) const
{
    const auto key = [this](const label pointi)
    { return std::pair(periodic_.order(pointi), vertices_.original(pointi)); };

    return *std::min_element(
        points.begin(),
        points.end(),
        [&key](const label a, const label b) { return key(a) < key(b); });
}

Foam::labelListList Foam::cellSplitter::fan(const labelUList& polygon) const
{
    const label n = polygon.size();
    const label start = polygon.find(lowest(polygon));

    labelListList triangles(n - 2);
    forAll(triangles, i)
    {
        triangles[i] = labelList{
            polygon[start],
            polygon[(start + i + 1) % n],
            polygon[(start + i + 2) % n]};
    }
    return triangles;
}

Foam::labelListList Foam::cellSplitter::facePieces(
    const label celli, const label facei) const
{
    labelListList result;
    for (const labelList& piece : cuts_.pieces(facei))
    {
        const face f(piece);
        const face outward(
            mesh_.faceOwner()[facei] == celli ? f : f.reverseFace());
        const bool fanned =
            !cuts_[facei].isAboutCentre() && (simplices_ || f.size() == 3);
        result.append(fanned ? fan(outward) : labelListList(1, outward));
    }
    return result;
}

Foam::label Foam::cellSplitter::frontFace(const label celli) const
{
    for (const label facei : mesh_.cells()[celli])
    {
        // An edge on the axis of a wedge has no face, or one of no area
        const face& f = mesh_.faces()[facei];
        const label nMissing = f.size() + 2 - mesh_.cells()[celli].size();
        if (plane_.isFront(f) && !plane_.isBack(f)
            && (nMissing == 0 || (nMissing > 0 && plane_.axis())))
        {
            return facei;
        }
    }
    return -1;
}

bool Foam::cellSplitter::addWhole2D(
    const label celli, const labelUList& polygon)
{
    if (polygon.size() == 4 && !simplices_)
    {
        return add(referenceCell::quadrilateral, celli, polygon);
    }

    bool valid = polygon.size() <= 4;
    for (const labelList& corners : fan(polygon))
    {
        valid = valid && add(referenceCell::triangle, celli, corners);
    }
    return valid;
}

bool Foam::cellSplitter::hasWholeFaces(const label celli) const
{
    const cell& faces = mesh_.cells()[celli];
    return std::all_of(
        faces.begin(),
        faces.end(),
        [this](const label facei) { return cuts_[facei].isWhole(); });
}

bool Foam::cellSplitter::addWhole3D(const label celli)
{
    static const std::pair<cellModel::modelType, referenceCell::shapeType>
        models[] = {
            {cellModel::HEX, referenceCell::hexahedron},
            {cellModel::TET, referenceCell::tetrahedron},
            {cellModel::PRISM, referenceCell::prism},
            {cellModel::PYR, referenceCell::pyramid}};

    const cell& faces = mesh_.cells()[celli];
    const cellShape& shape = mesh_.cellShapes()[celli];
    const auto* match = std::find_if(
        std::begin(models),
        std::end(models),
        [&](const auto& m)
        { return shape.model() == cellModel::ref(m.first); });

    if (match == std::end(models) || !hasWholeFaces(celli))
    {
        return false;
    }
    if (!simplices_ && match->second != referenceCell::tetrahedron)
    {
        return add(match->second, celli, shape);
    }

    const label apex = lowest(shape);
    bool valid = true;
    for (const label facei : faces)
    {
        if (!mesh_.faces()[facei].found(apex))
        {
            for (const labelList& base : facePieces(celli, facei))
            {
                valid = valid && addCone(celli, base, apex);
            }
        }
    }
    return valid;
}

bool Foam::cellSplitter::addLayer(
    const label celli, const faceCuts::layer& caps)
{
    const face& base = mesh_.faces()[caps.base];
    const face& top = mesh_.faces()[caps.top];

    bool valid = true;
    for (const labelList& piece : facePieces(celli, caps.base))
    {
        const face inward = face(piece).reverseFace();
        labelList corners(inward);
        for (const label vertex : inward)
        {
            corners.append(
                vertices_.isMeshPoint(vertex)
                    ? top[caps.places[base.find(vertex)]]
                    : vertices_.ofFace(caps.top));
        }
        valid = valid
            && add(piece.size() == 3 ? referenceCell::prism
                                     : referenceCell::hexahedron,
                   celli,
                   corners);
    }
    return valid;
}

void Foam::cellSplitter::seekCentre(
    const label celli, const labelListList& sides)
{
    const auto at = [this](const label vertex)
    { return vertices_.position(vertices_.inner(vertex)); };
    point centre = at(vertices_.ofCell(celli));

    // Mirror the centre in the side that hides it most, until none does
    for (int iteration = 0; iteration < 200; ++iteration)
    {
        vector worst(Zero);
        for (const labelList& side : sides)
        {
            const point origin = at(side[0]);
            const vector last =
                side.size() == 2 ? vector(0, 0, 1) : at(side.last()) - origin;
            const vector n = normalised((at(side[1]) - origin) ^ last);

            const scalar height = n & (centre - origin);
            worst = height > mag(worst) ? vector(height * n) : worst;
        }
        centre -= 2 * worst;
    }
    vertices_.moveCentre(celli, centre);
}

bool Foam::cellSplitter::addCones(
    const label celli, const labelListList& sides, const label apex)
{
    const label start = pieces_.size();
    for (const labelList& side : sides)
    {
        if (!addCone(celli, side, apex))
        {
            pieces_.resize(start);
            return false;
        }
    }
    return true;
}

bool Foam::cellSplitter::addAboutCentre(
    const label celli, const labelListList& sides)
{
    if (addCones(celli, sides, vertices_.ofCell(celli)))
    {
        return true;
    }
    seekCentre(celli, sides);
    return addCones(celli, sides, vertices_.ofCell(celli));
}

Foam::scalar Foam::cellSplitter::roundnessFrom(const label first)
{
    scalar least = VGREAT;
    for (label e = first; e < pieces_.size(); ++e)
    {
        least = min(least, jacobians_.roundness(pieces_[e]));
    }
    return least;
}

Foam::labelList Foam::cellSplitter::apexes(const labelListList& sides) const
{
    Map<bool> serves;
    for (const labelList& side : sides)
    {
        for (const label vertex : side)
        {
            // Within a cell, hangingNodes knows only triangles to its centre
            if (vertices_.hanging().found(vertex))
            {
                return {};
            }
            serves(vertex, true) &= side.size() == 3;
        }
    }

    labelList found =
        subsetList(serves.toc(), [&](const label v) { return serves[v]; });
    const auto key = [this](const label v)
    { return std::pair(vertices_.kind(v), vertices_.original(v)); };
    std::sort(
        found.begin(),
        found.end(),
        [&](const label a, const label b) { return key(a) < key(b); });
    return found;
}

void Foam::cellSplitter::tryApexes(
    const label celli, const labelListList& sides, const label first)
{
    // Such cones are half as many. With 0.2 or 1 a vessel has 2% fewer or 5%
    // more elements.
    constexpr scalar bearable = 0.5;

    // Of two apexes that are mirror images, rounding must not choose
    constexpr scalar clearly = 1.001;

    scalar best = bearable * roundnessFrom(first);
    for (const label apex : apexes(sides))
    {
        const label end = pieces_.size();
        const labelListList far = subsetList(
            sides, [&](const labelList& side) { return !side.found(apex); });
        if (addCones(celli, far, apex) && roundnessFrom(end) > clearly * best)
        {
            best = roundnessFrom(end);
            hadApexes_ = true;
            std::copy(
                pieces_.begin() + end, pieces_.end(), pieces_.begin() + first);
            pieces_.resize(first + far.size());
        }
        else
        {
            pieces_.resize(end);
        }
    }
}

bool Foam::cellSplitter::split2D(const label celli)
{
    const label front = frontFace(celli);
    if (front < 0)
    {
        return false;
    }

    // The front face points out of the layer, against the third axis
    const auto isAdded = [&](const labelList& piece)
    { return addWhole2D(celli, face(piece).reverseFace()); };

    const label start = pieces_.size();
    const bool aboutFront = cuts_[front].isAboutCentre();
    const labelListList parts = cuts_.pieces(front);
    if (!aboutFront && std::all_of(parts.begin(), parts.end(), isAdded))
    {
        return true;
    }
    pieces_.resize(start);

    const labelList polygon = mesh_.faces()[front].reverseFace();
    labelListList sides(polygon.size());
    forAll(polygon, i)
    {
        sides[i] = labelList{polygon[i], polygon[polygon.fcIndex(i)]};
    }

    // A wedge's section has the nodes of its front in 3D, as stored runs need
    return (aboutFront && addCones(celli, sides, vertices_.ofFace(front)))
        || addAboutCentre(celli, sides);
}

void Foam::cellSplitter::recut(const label facei)
{
    cutMore_ = cuts_.cutAboutCentre(facei) || cutMore_;
}

bool Foam::cellSplitter::split(const label celli)
{
    if (plane_.cellDim() == 2)
    {
        return split2D(celli);
    }
    if (const labelList* corners = hanging_.cornersOf(celli))
    {
        return hasWholeFaces(celli)
            && add(referenceCell::hexahedron, celli, *corners);
    }

    const label start = pieces_.size();
    if (addWhole3D(celli))
    {
        return true;
    }
    pieces_.resize(start);

    const std::optional<faceCuts::layer> caps = cuts_.layerOf(celli);
    if (caps && !simplices_)
    {
        if (addLayer(celli, *caps))
        {
            return true;
        }
        pieces_.resize(start);
        recut(caps->base);
    }

    labelListList sides;
    const point centre = mesh_.cellCentres()[celli]
        + vertices_.meanWay(mesh_.cells()[celli].labels(mesh_.faces()));
    vertices_.moveCentre(celli, centre);
    for (const label facei : mesh_.cells()[celli])
    {
        sides.append(facePieces(celli, facei));
    }
    if (addAboutCentre(celli, sides))
    {
        if (cuts_.isLatest() && !simplices_)
        {
            tryApexes(celli, sides, start);
        }
        return true;
    }

    // Cut the faces that have no valid pyramid, for the next round
    vertices_.moveCentre(celli, centre);
    for (const label facei : mesh_.cells()[celli])
    {
        for (const labelList& side : facePieces(celli, facei))
        {
            if (mesh_.faces()[facei].size() > 3
                && !addCone(celli, side, vertices_.ofCell(celli)))
            {
                recut(facei);
            }
        }
    }
    pieces_.resize(start);
    return false;
}
