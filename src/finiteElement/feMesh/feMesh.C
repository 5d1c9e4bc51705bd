// SPDX-License-Identifier: GPL-3.0-or-later

#include "feMesh.H"

#include "HashSet.H"

#include <algorithm>
#include <vector>

Foam::feMesh::feMesh(const polyMesh& mesh, const cellShapes shapes)
    : mesh_(mesh), plane_(mesh), numbering_(mesh)
{
    makeElements(shapes);
    findFacets();
    checkOrientation();
}

void Foam::feMesh::makeElements(const cellShapes shapes)
{
    cellSplitter splitter(
        mesh_, plane_, numbering_, shapes == cellShapes::simplices);

    wordHashSet refused;
    label nRefused = 0;
    for (label celli = 0; celli < mesh_.nCells(); ++celli)
    {
        const word unsupported = splitter.split(celli);
        if (!unsupported.empty())
        {
            refused.insert(unsupported);
            ++nRefused;
        }
        for (const cellSplitter::piece& element : splitter.pieces())
        {
            elements_.append(element);
            cells_.append(celli);
        }
    }
    elements_.shrink();
    cells_.shrink();

    reduce(nRefused, sumOp<label>());
    if (nRefused)
    {
        reduce(
            refused,
            [](const wordHashSet& a, const wordHashSet& b) { return a | b; });

        FatalErrorInFunction
            << "The mesh in " << mesh_.meshDir() << " has " << nRefused
            << " cells of a shape that is not supported: "
            << flatOutput(refused.sortedToc()) << nl
            << "Mesh with hexahedra or with tetrahedra in 3D, and with"
            << " quadrilaterals and triangles in 2D." << exit(FatalError);
    }
}

void Foam::feMesh::findFacets()
{
    forAll(elements_, element)
    {
        const label celli = cells_[element];
        const labelListList& faces = reference(element).faces;

        for (const label meshFace : mesh_.cells()[celli])
        {
            const face& f = mesh_.faces()[meshFace];
            const auto inFace = [&](const label vertex)
            { return f.found(meshPoint(element, vertex)); };
            const auto onFront = [this](const label pointi)
            { return plane_.onFront(mesh_.points()[pointi]); };

            if (mesh_.faceOwner()[meshFace] != celli
                || (dim() == 2 && std::all_of(f.begin(), f.end(), onFront)))
            {
                continue;
            }

            forAll(faces, facei)
            {
                const labelList& vertices = faces[facei];
                if (std::all_of(vertices.begin(), vertices.end(), inFace))
                {
                    facets_.append(facet{element, facei, meshFace});
                }
            }
        }
    }

    facets_.shrink();
    std::stable_sort(
        facets_.begin(),
        facets_.end(),
        [](const facet& a, const facet& b) { return a.meshFace < b.meshFace; });
}

void Foam::feMesh::checkOrientation() const
{
    std::vector<shapeTable> atVertices;
    for (int shape = 0; shape < referenceCell::nShapes; ++shape)
    {
        const auto& cell = referenceCell::of(referenceCell::shapeType(shape));
        atVertices.emplace_back(geometry(cell), cell.vertices);
    }

    labelHashSet inverted;
    point example(point::min);
    forAll(elements_, element)
    {
        const shapeTable& table = atVertices[elements_[element].shape];
        scalar least = VGREAT;
        scalar most = 0;
        for (label vertex = 0; vertex < table.nNodes(); ++vertex)
        {
            const scalar volume = det(map(element, table[vertex]).jacobian);
            least = min(least, volume);
            most = max(most, volume);
        }

        // A straight angle leaves the map regular inside the element
        if (most <= 0 || least < -1e-6 * most)
        {
            inverted.insert(cells_[element]);
            example = mesh_.points()[meshPoint(element, 0)];
        }
    }

    const label nInverted = returnReduce(inverted.size(), sumOp<label>());
    if (nInverted)
    {
        reduce(
            example,
            [](const point& a, const point& b)
            { return a.x() > b.x() ? a : b; });

        FatalErrorInFunction
            << "The mesh in " << mesh_.meshDir() << " has " << nInverted
            << " inverted or concave cells, one of them at " << example << "."
            << nl << "Find them with checkMesh -allGeometry, and mend the mesh."
            << exit(FatalError);
    }
}

Foam::labelList Foam::feMesh::cellElements(const label celli) const
{
    const auto [first, last] =
        std::equal_range(cells_.begin(), cells_.end(), celli);
    return identity(label(last - first), label(first - cells_.begin()));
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

Foam::tmp<Foam::scalarField> Foam::feMesh::cellHeights() const
{
    scalarField largest(mesh_.nCells(), Zero);
    forAll(largest, celli)
    {
        for (const label facei : mesh_.cells()[celli])
        {
            largest[celli] = max(
                largest[celli], mag(plane_.toLocal(mesh_.faceAreas()[facei])));
        }

        // A triangle or a tetrahedron
        if (mesh_.cells()[celli].size() == (dim() == 2 ? 5 : 4))
        {
            largest[celli] /= dim();
        }
    }
    return mesh_.cellVolumes() / largest;
}

Foam::feMesh::mapping Foam::feMesh::map(
    const label element, const shapeTable::entry* shapes) const
{
    const auto position = [&](const label vertex)
    { return plane_.toLocal(mesh_.points()[meshPoint(element, vertex)]); };

    // Offsets keep their digits when the mesh lies far from the origin
    const point origin = position(0);
    mapping result{origin, tensor(Zero)};
    const label nVertices = reference(element).vertices.size();
    for (label vertex = 1; vertex < nVertices; ++vertex)
    {
        const vector offset = position(vertex) - origin;
        result.position += shapes[vertex].value * offset;
        result.jacobian += shapes[vertex].gradient * offset;
    }

    if (dim() == 2)
    {
        result.jacobian.zz() = 1;
    }
    return result;
}

Foam::feMesh::mapping Foam::feMesh::map(
    const label element, const point& xi) const
{
    const shapeTable table(geometry(reference(element)), List<point>(1, xi));
    return map(element, table[0]);
}
