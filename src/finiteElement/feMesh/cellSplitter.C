// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellSplitter.H"

#include "cellModel.H"
#include "syncTools.H"

#include <algorithm>

namespace Foam
{
namespace
{

shapeTable checkTable(const referenceCell& cell)
{
    return {
        lagrangeElement::of(cell, 1),
        cell.isSimplex() ? pointField(1, cell.centre())
                         : lagrangeElement::of(cell, 2).nodePositions()};
}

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

//- The point that a side of a cell joins to a point of its base
label across(
    const polyMesh& mesh,
    const cell& faces,
    const face& base,
    const label pointi)
{
    for (const label facei : faces)
    {
        const face& f = mesh.faces()[facei];
        const label i = f.find(pointi);
        if (i >= 0 && !base.found(f.nextLabel(i)))
        {
            return f.nextLabel(i);
        }
        if (i >= 0 && !base.found(f.prevLabel(i)))
        {
            return f.prevLabel(i);
        }
    }
    return -1;
}

} // namespace
} // namespace Foam

Foam::cellSplitter::cellSplitter(
    const polyMesh& mesh,
    const solutionPlane& plane,
    meshVertices& vertices,
    const periodicFaces& periodic,
    const bool simplices)
    : mesh_(mesh), plane_(plane), vertices_(vertices), periodic_(periodic),
      simplices_(simplices), checks_(forEachShape(checkTable)),
      cut_(mesh.nFaces(), false)
{
    forAll(cut_, facei)
    {
        cut_[facei] = plane.dim() == 3
            && !isElementFace(mesh.faces()[facei], mesh.points());
    }

    do
    {
        syncTools::syncFaceList(mesh, cut_, orEqOp<bool>());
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
    piece result{shape, celli, FixedList<label, 8>(-1)};
    std::copy(v.begin(), v.end(), result.vertices.begin());
    pieces_.append(result);

    FixedList<vector, 8> offsets;
    forAll(v, i)
    {
        offsets[i] = vertices_.position(v[i]) - vertices_.position(v[0]);
    }

    const scalar cellSize = mag(mesh_.cellVolumes()[celli]) / plane_.depth()
        / plane_.thickness(vertices_.position(vertices_.ofCell(celli)));
    const shapeTable& table = checks_[shape];
    for (label q = 0; q < table.nPoints(); ++q)
    {
        tensor J(0, 0, 0, 0, 0, 0, 0, 0, plane_.cellDim() == 2 ? 1 : 0);
        forAll(v, i)
        {
            J += table[q][i].gradient * offsets[i];
        }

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
    const face& stored = mesh_.faces()[facei];
    const face f(
        mesh_.faceOwner()[facei] == celli ? stored : stored.reverseFace());

    if (!cut_[facei])
    {
        return simplices_ || f.size() == 3 ? fan(f) : labelListList(1, f);
    }

    labelListList triangles(f.size());
    forAll(f, i)
    {
        triangles[i] = labelList{vertices_.ofFace(facei), f[i], f.nextLabel(i)};
    }
    return triangles;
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

    if (match == std::end(models)
        || UIndirectList<bool>(cut_, faces).found(true))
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

bool Foam::cellSplitter::addLayer(const cell& faces, const label celli)
{
    const labelList caps =
        subsetList(faces, [this](const label facei) { return cut_[facei]; });
    const auto isSide = [&](const label facei)
    { return cut_[facei] || mesh_.faces()[facei].size() == 4; };

    if (simplices_ || caps.size() != 2
        || !std::all_of(faces.begin(), faces.end(), isSide))
    {
        return false;
    }

    const face& base = mesh_.faces()[caps[0]];
    const face& top = mesh_.faces()[caps[1]];
    bool valid = base.size() == top.size() && faces.size() == base.size() + 2;

    for (const labelList& t : facePieces(celli, caps[0]))
    {
        const label a = across(mesh_, faces, base, t[2]);
        const label b = across(mesh_, faces, base, t[1]);
        valid = valid && top.found(a) && top.found(b)
            && add(referenceCell::prism,
                   celli,
                   labelList{
                       t[0], t[2], t[1], vertices_.ofFace(caps[1]), a, b});
    }
    return valid;
}

void Foam::cellSplitter::seekCentre(
    const label celli, const labelListList& sides)
{
    point centre = vertices_.position(vertices_.ofCell(celli));

    // Mirror the centre in the side that hides it most, until none does
    for (int iteration = 0; iteration < 200; ++iteration)
    {
        vector worst(Zero);
        for (const labelList& side : sides)
        {
            const point origin = vertices_.position(side[0]);
            const vector last = side.size() == 2
                ? vector(0, 0, 1)
                : vertices_.position(side.last()) - origin;
            const vector n =
                normalised((vertices_.position(side[1]) - origin) ^ last);

            const scalar height = n & (centre - origin);
            worst = height > mag(worst) ? vector(height * n) : worst;
        }
        centre -= 2 * worst;
    }
    vertices_.moveCentre(celli, centre);
}

bool Foam::cellSplitter::addAboutCentre(
    const label celli, const labelListList& sides)
{
    const label start = pieces_.size();
    for (int attempt = 0; attempt < 2; ++attempt)
    {
        if (attempt > 0)
        {
            pieces_.resize(start);
            seekCentre(celli, sides);
        }

        const auto valid = [&](const labelList& side)
        { return addCone(celli, side, vertices_.ofCell(celli)); };

        if (std::all_of(sides.begin(), sides.end(), valid))
        {
            return true;
        }
    }
    pieces_.resize(start);
    return false;
}

bool Foam::cellSplitter::split2D(const label celli)
{
    const label front = frontFace(celli);
    if (front < 0)
    {
        return false;
    }

    // The front face points out of the layer, against the third axis
    const labelList polygon = mesh_.faces()[front].reverseFace();
    const label start = pieces_.size();
    if (!cut_[front] && addWhole2D(celli, polygon))
    {
        return true;
    }
    pieces_.resize(start);

    labelListList sides(polygon.size());
    forAll(polygon, i)
    {
        sides[i] = labelList{polygon[i], polygon[polygon.fcIndex(i)]};
    }

    // A wedge's section has the nodes of its front in 3D, as stored runs need
    const auto valid = [&](const labelList& side)
    { return addCone(celli, side, vertices_.ofFace(front)); };
    if (cut_[front] && std::all_of(sides.begin(), sides.end(), valid))
    {
        return true;
    }
    pieces_.resize(start);
    return addAboutCentre(celli, sides);
}

bool Foam::cellSplitter::split(const label celli)
{
    if (plane_.cellDim() == 2)
    {
        return split2D(celli);
    }

    const label start = pieces_.size();
    if (addWhole3D(celli))
    {
        return true;
    }
    pieces_.resize(start);

    if (addLayer(mesh_.cells()[celli], celli))
    {
        return true;
    }
    pieces_.resize(start);

    labelListList sides;
    const point centre = mesh_.cellCentres()[celli];
    vertices_.moveCentre(celli, centre);
    for (const label facei : mesh_.cells()[celli])
    {
        sides.append(facePieces(celli, facei));
    }
    if (addAboutCentre(celli, sides))
    {
        return true;
    }

    // Cut the faces that have no valid pyramid, for the next round
    vertices_.moveCentre(celli, centre);
    for (const label facei : mesh_.cells()[celli])
    {
        for (const labelList& side : facePieces(celli, facei))
        {
            if (!cut_[facei] && mesh_.faces()[facei].size() == 4
                && !addCone(celli, side, vertices_.ofCell(celli)))
            {
                cut_[facei] = cutMore_ = true;
            }
        }
    }
    pieces_.resize(start);
    return false;
}
