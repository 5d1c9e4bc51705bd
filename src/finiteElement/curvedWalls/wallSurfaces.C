// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallSurfaces.H"

#include "IFstream.H"
#include "Time.H"
#include "caseDictionaries.H"
#include "patchSelection.H"
#include "rankMessages.H"
#include "searchableSurfaces.H"
#include "wallPolyPatch.H"

namespace Foam
{
namespace
{

IOobject surfaceFile(const word& name, const Time& time)
{
    return {
        name,
        time.constant(),
        "triSurface",
        time,
        IOobject::MUST_READ,
        IOobject::NO_WRITE,
        false};
}

void checkPlace(
    const wallSurface& surface, const feMesh& mesh, const entry& given)
{
    scalar worst = 0;
    bool offPlane = false;
    for (const feMesh::facet& f : surface.facets(mesh))
    {
        const labelList& corners = mesh.reference(f.element).faces[f.face];
        pointField points(corners.size());
        forAll(points, i)
        {
            points[i] =
                mesh.vertices().position(mesh.vertex(f.element, corners[i]));
        }
        worst =
            max(worst,
                average(mag(surface.nearest(mesh, points).points - points))
                    / sizeOf(mesh, f));

        const pointField centre(1, average(points));
        offPlane =
            offPlane || mag(surface.nearest(mesh, centre).normals[0]) < 0.5;
    }

    if (maxOverRanks(worst) > 0.5)
    {
        FatalIOErrorInFunction(given.dict())
            << "The patches of " << given.keyword()
            << " do not lie on that surface." << nl
            << "Check its position and size, and the names of the patches."
            << exit(FatalIOError);
    }
    if (onAnyRank(offPlane))
    {
        IOWarningInFunction(given.dict())
            << "The nearest points of " << given.keyword()
            << " lie off the plane of the mesh, as on the ends of a cylinder, "
               "so its patches do not follow it."
            << nl
            << "    Check its size, and let it reach well past the front and "
               "back."
            << endl;
    }
}

//- The surfaces that snappyHexMesh has snapped to, and the names that it has
//  given to their patches
std::vector<wallSurface> readMeshers(
    const fileName& path, const Time& time, wordHashSet& patchNames)
{
    IFstream file(path);
    dictionary dict(file);
    dictionary& geometry = dict.subDict("geometry");
    for (const word& name : geometry.toc())
    {
        // Each rank asks only for points near its own faces
        dictionary& own = geometry.subDict(name);
        if (own.get<word>("type") == "distributedTriSurfaceMesh")
        {
            own.set("type", word("triSurfaceMesh"));
        }
    }

    const auto all = std::make_shared<searchableSurfaces>(
        surfaceFile("geometry", time),
        geometry,
        dict.getOrDefault("singleRegionName", true));
    const dictionary& refined =
        dict.subDict("castellatedMeshControls").subDict("refinementSurfaces");

    std::vector<wallSurface> surfaces;
    forAll(*all, i)
    {
        if (refined.found(all->names()[i]))
        {
            patchNames.insert(all->regionNames()[i]);
            surfaces.push_back(
                {(*all)[i].name() + " of snappyHexMeshDict",
                 {all, &(*all)[i]},
                 {},
                 {}});
        }
    }
    return surfaces;
}

//- For each face of a patch, the surface that its points lie on, or else -1
labelList surfacesUnder(
    const feMesh& mesh,
    const polyPatch& patch,
    const std::vector<wallSurface>& surfaces)
{
    scalarField allowed(patch.size(), Zero);
    for (const feMesh::facet& f : mesh.facets(labelList(1, patch.index())))
    {
        allowed[patch.whichFace(f.meshFace)] =
            wallSurface::snapped * sizeOf(mesh, f);
    }

    labelList found(patch.size(), -1);
    for (std::size_t k = 0; k < surfaces.size() && !patch.empty(); ++k)
    {
        const scalarField reach(patch.nPoints(), sqr(max(allowed)));
        List<pointIndexHit> hits;
        surfaces[k].shape->findNearest(patch.localPoints(), reach, hits);
        forAll(found, facei)
        {
            scalar farthest = 0;
            for (const label i : patch.localFaces()[facei])
            {
                farthest =
                    max(farthest,
                        hits[i].hit()
                            ? mag(hits[i].hitPoint() - patch.localPoints()[i])
                            : GREAT);
            }
            if (farthest < allowed[facei])
            {
                allowed[facei] = farthest;
                found[facei] = label(k);
            }
        }
    }
    return found;
}

} // namespace
} // namespace Foam

Foam::wallSurface::samples Foam::wallSurface::nearest(
    const feMesh& mesh, const UList<point>& points) const
{
    const solutionPlane& plane = mesh.plane();
    samples found{pointField(points.size()), {}};
    forAll(points, i)
    {
        found.points[i] = plane.globalPosition(points[i]);
    }

    List<pointIndexHit> hits;
    shape->findNearest(
        found.points, scalarField(points.size(), sqr(GREAT)), hits);
    shape->getNormal(hits, found.normals);
    forAll(hits, i)
    {
        found.points[i] = plane.localPosition(hits[i].rawPoint());
        found.normals[i] = plane.toLocal(found.normals[i]);
        found.normals[i].z() *= scalar(mesh.cellDim() == 3);
    }
    return found;
}

Foam::List<Foam::feMesh::facet> Foam::wallSurface::facets(
    const feMesh& mesh) const
{
    return subsetList(
        mesh.facets(patches),
        [this](const feMesh::facet& f) { return faces.test(f.meshFace); });
}

Foam::scalar Foam::sizeOf(const feMesh& mesh, const feMesh::facet& f)
{
    const scalar area = mag(mesh.mesh().faceAreas()[f.meshFace]);
    return mesh.cellDim() == 2
        ? area / mesh.plane().depth() / mesh.thickness(f.element)
        : std::sqrt(area);
}

std::vector<Foam::wallSurface> Foam::givenSurfaces(
    const feMesh& mesh, const dictionary& geometry)
{
    const polyMesh& cells = mesh.mesh();
    std::vector<wallSurface> surfaces;
    for (const entry& given : geometry)
    {
        wallSurface& surface = surfaces.emplace_back();
        surface.description = given.keyword() + " of geometry";
        surface.shape.reset(searchableSurface::New(
                                given.dict().get<word>("type"),
                                surfaceFile(given.keyword(), cells.time()),
                                given.dict())
                                .ptr());
        surface.patches = selectPatches(cells, given.dict());
        for (const label patchi : surface.patches)
        {
            surface.faces.set(cells.boundaryMesh()[patchi].range());
        }
        checkPlace(surface, mesh, given);
    }
    return surfaces;
}

void Foam::addMeshersSurfaces(
    const feMesh& mesh, std::vector<wallSurface>& surfaces, Ostream& notes)
{
    const Time& time = mesh.mesh().time();
    const fileName path = time.globalPath() / "system/snappyHexMeshDict";
    if (!onAnyRank(isFile(path)))
    {
        return;
    }

    std::vector<wallSurface> offered;
    wordHashSet named;
    const string failure =
        failureOf([&] { offered = readMeshers(path, time, named); });
    if (onAnyRank(!failure.empty()))
    {
        notes << "The walls do not follow the surfaces of snappyHexMeshDict,"
              << " which cannot be read: " << failure.c_str() << nl;
        return;
    }

    labelHashSet given;
    for (const wallSurface& surface : surfaces)
    {
        given.insert(surface.patches);
    }

    const polyBoundaryMesh& patches = mesh.mesh().boundaryMesh();
    for (label patchi = 0; patchi < patches.nNonProcessor(); ++patchi)
    {
        const polyPatch& patch = patches[patchi];
        if (given.found(patchi) || polyPatch::constraintType(patch.type())
            || !(named.found(patch.name()) || isA<wallPolyPatch>(patch)))
        {
            continue;
        }

        // The faces on no surface, and on each
        const labelList under = surfacesUnder(mesh, patch, offered);
        scalarField counts(label(offered.size()) + 1, Zero);
        for (const label k : under)
        {
            ++counts[k + 1];
        }
        sumOverRanks(counts.data(), counts.size());
        if (2 * counts[0] > sum(counts))
        {
            if (named.found(patch.name()))
            {
                notes << "Patch " << patch.name() << " does not follow"
                      << " snappyHexMeshDict: most of its points lie off the"
                      << " surfaces there" << nl;
            }
            continue;
        }

        for (label k = 0; k < label(offered.size()); ++k)
        {
            if (counts[k + 1] > 0)
            {
                offered[k].patches.append(patchi);
            }
        }
        forAll(under, facei)
        {
            if (under[facei] >= 0)
            {
                offered[under[facei]].faces.set(patch.start() + facei);
            }
        }
    }

    std::copy_if(
        offered.begin(),
        offered.end(),
        std::back_inserter(surfaces),
        [](const wallSurface& surface) { return !surface.patches.empty(); });
}
