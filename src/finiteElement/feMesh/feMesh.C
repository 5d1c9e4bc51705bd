// SPDX-License-Identifier: GPL-3.0-or-later

#include "feMesh.H"

#include "Time.H"
#include "cellSet.H"
#include "localOrder.H"
#include "wallLayer.H"

#include <algorithm>

Foam::feMesh::feMesh(
    const polyMesh& mesh,
    const cellShapes shapes,
    const polygonCuts cuts,
    const wedges kind)
    : mesh_(mesh), plane_(mesh, kind), vertices_(mesh, plane_),
      baffles_(mesh, vertices_, false), cyclicBaffles_(mesh, vertices_, true),
      periodic_(mesh, plane_, vertices_), shapes_(shapes), cuts_(cuts),
      hanging_(
          mesh,
          vertices_,
          cuts == polygonCuts::pastHangingPoints && cellDim() == 3
              && hasNativeShapes())
{
    cellSplitter splitter = splitCells({});
    takePieces(splitter);
    takeElements();
}

void Foam::feMesh::addWallLayer(const labelUList& patches)
{
    layeredPatches_ = patches;
    if (patches.empty())
    {
        return;
    }

    wallLayer layer(mesh_, vertices_, patches);
    for (bool done = false; !done;)
    {
        cellSplitter splitter = splitCells(layer.facesToCut());
        if (!layer.yieldTo(splitter.invalid()))
        {
            takePieces(splitter);
            done = layer.addTo(elements_, splitter.cuts());
        }
    }
    takeElements();
}

void Foam::feMesh::takeElements()
{
    starts_ = labelList(mesh_.nCells() + 1, Zero);
    forAll(elements_, element)
    {
        starts_[meshCell(element) + 1] = element + 1;
    }
    findFacets();
    bulges_.resize(elements_.size());

    pointField centres(nElements());
    forAll(centres, element)
    {
        centres[element] = mesh_.cellCentres()[meshCell(element)];
    }
    sweep_ = localOrder(centres);
}

Foam::cellSplitter Foam::feMesh::splitCells(const labelUList& aboutCentres)
{
    while (true)
    {
        cellSplitter splitter(
            mesh_,
            plane_,
            vertices_,
            periodic_,
            hanging_,
            !hasNativeShapes(),
            cuts_,
            aboutCentres);
        if (!hanging_.yieldTo(splitter.invalid()))
        {
            return splitter;
        }
    }
}

void Foam::feMesh::takePieces(cellSplitter& splitter)
{
    elements_.transfer(splitter.pieces());
    hasDiagonals_ = returnReduce(splitter.cuts().hadDiagonals(), orOp<bool>());
    hasApexes_ = returnReduce(splitter.hadApexes(), orOp<bool>());

    const labelList& invalid = splitter.invalid();
    const label nInvalid = returnReduce(invalid.size(), sumOp<label>());
    if (nInvalid == 0)
    {
        return;
    }

    cellSet cells(mesh_, "invalidElements", labelHashSet(invalid));
    cells.instance() = mesh_.facesInstance();
    cells.write();

    string example;
    if (!invalid.empty())
    {
        OStringStream text;
        text << "cell " << vertices_.original(vertices_.ofCell(invalid[0]))
             << " at " << mesh_.cellCentres()[invalid[0]];
        example = text.str();
    }
    reduce(
        example,
        [](const string& a, const string& b) { return std::max(a, b); });

    FatalErrorInFunction
        << "The mesh in " << mesh_.meshDir() << " has " << nInvalid
        << " cells that are inverted, or too concave to make elements, such as "
        << example.c_str() << "." << nl << "They are in the cellSet "
        << cells.name() << ": view it with foamToVTK -cellSet, and mend the"
        << " mesh." << exit(FatalError);
}

void Foam::feMesh::addFacets(
    const label celli, const label meshFace, DynamicList<facet>& list) const
{
    for (const label element : cellElements(celli))
    {
        const labelListList& faces = reference(element).faces;
        forAll(faces, facei)
        {
            const auto liesOn = [&](const label corner)
            { return vertices_.liesOn(vertex(element, corner), meshFace); };
            if (std::all_of(faces[facei].begin(), faces[facei].end(), liesOn))
            {
                list.append(facet{element, facei, meshFace});
            }
        }
    }
}

void Foam::feMesh::findFacets()
{
    facets_.clear();
    backFacets_.clear();
    forAll(mesh_.faces(), meshFace)
    {
        const face& f = mesh_.faces()[meshFace];
        if (plane_.isFront(f) || plane_.isBack(f))
        {
            continue;
        }

        const label before = facets_.size();
        addFacets(mesh_.faceOwner()[meshFace], meshFace, facets_);
        if (facets_.size() == before && mesh_.isInternalFace(meshFace))
        {
            addFacets(mesh_.faceNeighbour()[meshFace], meshFace, backFacets_);
        }
    }
    facets_.shrink();
}

Foam::boolList Foam::feMesh::onBorder() const
{
    boolList marked(vertices_.ofCell(mesh_.nCells()), false);
    for (const polyPatch& patch : mesh_.boundaryMesh())
    {
        if (patch.coupled()
            || (periodicFaces::isPeriodic(patch) && !plane_.axis()))
        {
            UIndirectList<bool>(marked, patch.meshPoints()) = true;
            SubList<bool>(
                marked, patch.size(), vertices_.ofFace(patch.start())) = true;
        }
    }

    boolList result(nElements(), false);
    forAll(result, element)
    {
        forAll(reference(element).vertices, corner)
        {
            result[element] = result[element]
                || marked[vertices_.front(vertex(element, corner))];
        }
    }
    return result;
}

Foam::List<Foam::feMesh::facet> Foam::feMesh::facets(
    const labelUList& patches) const
{
    DynamicList<facet> result;
    for (const label patchi : patches)
    {
        const polyPatch& patch = mesh_.boundaryMesh()[patchi];
        const facet* f = std::partition_point(
            facets_.begin(),
            facets_.end(),
            [&](const facet& a) { return a.meshFace < patch.start(); });

        for (; f != facets_.end() && f->meshFace < patch.start() + patch.size();
             ++f)
        {
            result.append(*f);
        }
    }
    return List<facet>(std::move(result));
}

bool Foam::feMesh::isAffine(const label element) const
{
    // Each face with four corners is a parallelogram, and in 2D the cell is
    const referenceCell& cell = reference(element);
    const cornerList x = offsets(element);
    const auto isParallelogram = [&](const labelUList& f)
    {
        if (f.size() != 4)
        {
            return true;
        }
        const vector first = x[f[1]] - x[f[0]];
        const vector second = x[f[2]] - x[f[1]];
        const vector third = x[f[3]] - x[f[2]];
        return magSqr(first + third)
            <= 1e-26 * min(magSqr(first), magSqr(second));
    };
    label corners[] = {0, 1, 2, 3};
    return cellDim() == 2
        ? isParallelogram(labelUList(corners, cell.vertices.size()))
        : std::all_of(cell.faces.begin(), cell.faces.end(), isParallelogram);
}

Foam::scalar Foam::feMesh::thickness(const label element) const
{
    if (!plane_.axis())
    {
        return 1;
    }

    const pointField& corners = reference(element).vertices;
    scalar total = 0;
    forAll(corners, corner)
    {
        total += plane_.thickness(vertices_.position(vertex(element, corner)));
    }
    return total / corners.size();
}

void Foam::feMesh::raiseGeometryOrder()
{
    const std::vector<shapeTables> atNodes = tablesAtNodes(geometryOrder_ + 1);
    forAll(bulges_, e)
    {
        if (isCurved(e))
        {
            const shapeTable& shapes =
                atNodes[reference(e).shape].ofOrder(geometryOrder_);
            vectorList raised(shapes.nPoints(), Zero);
            forAll(raised, i)
            {
                forAll(bulges_[e], node)
                {
                    raised[i] += shapes[i][node].value * bulges_[e][node];
                }
            }
            bulges_[e].transfer(raised);
        }
    }
    ++geometryOrder_;
}

Foam::feMesh::mapping Foam::feMesh::map(
    const label element, const shapeTables& shapes, const label pointi) const
{
    mapping result{vertices_.position(vertex(element, 0)), tensor(Zero)};

    const auto add = [&result](const shapeTable::entry& shape, const vector& v)
    {
        result.position += shape.value * v;
        result.jacobian += shape.gradient * v;
    };

    const shapeTable& linear = shapes.ofOrder(1);
    for (label corner = 1; corner < linear.nNodes(); ++corner)
    {
        add(linear[pointi][corner], offset(element, corner));
    }
    forAll(bulges_[element], node)
    {
        add(shapes.ofOrder(geometryOrder_)[pointi][node],
            bulges_[element][node]);
    }

    if (cellDim() == 2)
    {
        result.jacobian.zz() = 1;
    }
    return result;
}

Foam::feMesh::mapping Foam::feMesh::map(
    const label element, const point& xi) const
{
    return map(element, shapeTables(reference(element), List<point>(1, xi)), 0);
}
