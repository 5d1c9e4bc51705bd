// SPDX-License-Identifier: GPL-3.0-or-later

#include "curvedWalls.H"

#include "Time.H"
#include "bulgeSpreading.H"
#include "caseDictionaries.H"
#include "misplacedEntries.H"
#include "patchSelection.H"
#include "searchableSurface.H"
#include "wallRecovery.H"
#include "wallRefinement.H"

namespace Foam
{
namespace
{

givenSurface readSurface(const entry& surfaceEntry, const polyMesh& mesh)
{
    const Time& time = mesh.time();
    const dictionary& dict = surfaceEntry.dict();

    const std::shared_ptr<searchableSurface> surface(
        searchableSurface::New(
            dict.get<word>("type"),
            IOobject(
                surfaceEntry.keyword(),
                time.constant(),
                "triSurface",
                time,
                IOobject::MUST_READ,
                IOobject::NO_WRITE,
                false),
            dict)
            .ptr());

    const auto nearest = [surface](const pointField& points)
    {
        List<pointIndexHit> hits;
        surface->findNearest(
            points, scalarField(points.size(), sqr(GREAT)), hits);

        pointField result(points.size());
        forAll(hits, i)
        {
            result[i] = hits[i].rawPoint();
        }
        return result;
    };
    return {selectPatches(mesh, dict), nearest};
}

//- Move the edge nodes of some patches onto their surface
void projectOnto(
    const givenSurface& surface,
    const entry& surfaceEntry,
    feVectorField& bulges)
{
    const feSpace& space = bulges.space();
    const feMesh& mesh = space.mesh();
    const dictionary& dict = surfaceEntry.dict();

    const List<feMesh::facet> facets = mesh.facets(surface.patches);
    const labelList nodes = space.nodesOn(facets);
    const pointField positions(space.positions(), nodes);
    const pointField hits = surface.nearest(positions);

    vectorField offsets(space.nNodes(), Zero);
    scalarField distances(space.nNodes(), Zero);
    forAll(nodes, i)
    {
        offsets[nodes[i]] = mesh.plane().localPosition(hits[i])
            - mesh.plane().localPosition(positions[i]);
        distances[nodes[i]] = mag(hits[i] - positions[i]);
    }

    // Of points that were written with six digits
    constexpr scalar rounding = 1e-3;

    // The vertices stay, so an edge takes only what its ends leave. That also
    // keeps out the noise of a surface that the mesh does not quite meet.
    feVectorField given(space);
    feScalarField count(space);
    scalar worst = 0;
    bool offPlane = false;
    for (const feMesh::facet& f : facets)
    {
        const lagrangeElement& element = space.element(f.element);
        const SubList<label> own = space.nodes(f.element);
        const scalar area = mag(mesh.mesh().faceAreas()[f.meshFace]);
        const scalar size = mesh.cellDim() == 2
            ? area / mesh.plane().depth() / mesh.thickness(f.element)
            : std::sqrt(area);

        for (const label i : element.faceNodes(f.face))
        {
            const labelList& ends = element.nodeVertices(i);
            if (ends.size() == 2)
            {
                const vector missed =
                    (offsets[own[ends[0]]] + offsets[own[ends[1]]]) / 2;
                given.put(own[i], given.get(own[i]) + offsets[own[i]] - missed);
                ++count[own[i]];
                worst = max(worst, mag(missed) / size);

                // In 2D, only what lies in the plane can move a node
                offPlane = offPlane
                    || distances[own[i]]
                        > 2 * mag(offsets[own[i]]) + rounding * size;
            }
        }
    }

    if (maxOverRanks(worst) > 0.5)
    {
        FatalIOErrorInFunction(dict)
            << "The patches of " << surfaceEntry.keyword()
            << " do not lie on that surface." << nl
            << "Check its position and size, and the names of the patches."
            << exit(FatalIOError);
    }

    if (onAnyRank(offPlane))
    {
        IOWarningInFunction(dict)
            << "The nearest points of " << surfaceEntry.keyword()
            << " lie off the plane of the mesh, as on the ends of a cylinder, "
               "so its patches do not follow it."
            << nl
            << "    Check its size, and let it reach well past the front and "
               "back."
            << endl;
    }

    given.sumShares();
    count.sumShares();
    for (const label node : nodes)
    {
        bulges.put(node, given.get(node) / max(count[node], scalar(1)));
    }
}

} // namespace
} // namespace Foam

Foam::curvedWalls::curvedWalls(const fvMesh& mesh, wordList otherKeywords)
{
    const dictionary dict = mesh.schemesDict().subOrEmptyDict("feSchemes");
    otherKeywords.append(wordList{"curvedWalls", "featureAngle"});
    warnOfMisplaced(mesh, "fvSchemes", "feSchemes", otherKeywords);

    // Later releases of OpenFOAM have a geometry of their own in that file
    otherKeywords.append("geometry");
    checkKeywords(dict, otherKeywords);

    dict.readIfPresent("curvedWalls", recover);
    dict.readIfPresent("featureAngle", featureAngle);
    geometry = dict.subOrEmptyDict("geometry");

    if (featureAngle <= 0 || featureAngle >= 90)
    {
        FatalIOErrorInFunction(dict)
            << "featureAngle must lie between 0 and 90 degrees."
            << exit(FatalIOError);
    }
}

Foam::label Foam::curvedWalls::apply(feMesh& mesh, const label order) const
{
    if (order < 2 || (!recover && geometry.empty()))
    {
        return 0;
    }

    const feSpace space(mesh, 2, feSpace::periodicity::ignored);
    feVectorField normals(space);
    feVectorField bulges = recoverWalls(space, featureAngle, normals);
    if (!recover)
    {
        bulges.setZero();
    }
    std::vector<givenSurface> surfaces;
    for (const entry& surface : geometry)
    {
        surfaces.push_back(readSurface(surface, mesh.mesh()));
        projectOnto(surfaces.back(), surface, bulges);
    }

    if (maxOverRanks(bulges.localMaxMag()) == 0)
    {
        return 0;
    }

    spreadThroughLayers(bulges, normals);
    const label nCurved = bendElements(mesh, bulges);
    return order > 2 ? refineWalls(mesh, order, surfaces, recover, featureAngle)
                     : nCurved;
}
