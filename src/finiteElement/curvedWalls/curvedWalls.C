// SPDX-License-Identifier: GPL-3.0-or-later

#include "curvedWalls.H"

#include "StringStream.H"
#include "bulgeSpreading.H"
#include "caseDictionaries.H"
#include "misplacedEntries.H"
#include "rankMessages.H"
#include "untangling.H"
#include "wallLayer.H"
#include "wallPolyPatch.H"
#include "wallRecovery.H"
#include "wallRefinement.H"
#include "wallReport.H"

namespace Foam
{
namespace
{

//- The walls that follow a surface, with cells that were not made to fit it
labelList raggedPatches(
    const feMesh& mesh, const std::vector<wallSurface>& surfaces)
{
    labelHashSet following;
    for (const wallSurface& surface : surfaces)
    {
        following.insert(surface.patches);
    }
    return subsetList(
        following.sortedToc(),
        [&](const label patchi)
        {
            const polyPatch& patch = mesh.mesh().boundaryMesh()[patchi];
            return mesh.cellDim() == 3 && mesh.hasNativeShapes()
                && isA<wallPolyPatch>(patch) && wallLayer::isRagged(patch);
        });
}

} // namespace
} // namespace Foam

Foam::curvedWalls::curvedWalls(const fvMesh& mesh, wordList otherKeywords)
{
    const dictionary dict = mesh.schemesDict().subOrEmptyDict("feSchemes");
    otherKeywords.append(wordList{"curvedWalls", "featureAngle", "wallLayers"});
    warnOfMisplaced(mesh, "fvSchemes", "feSchemes", otherKeywords);

    // Later releases of OpenFOAM have a geometry of their own in that file
    otherKeywords.append("geometry");
    checkKeywords(dict, otherKeywords);

    dict.readIfPresent("curvedWalls", recover);
    dict.readIfPresent("featureAngle", featureAngle);
    if (!dict.getOrDefault("wallLayers", true))
    {
        layered.emplace();
    }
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
        mesh.addWallLayer(layered.value_or(labelList()));
        return 0;
    }

    std::vector<wallSurface> surfaces = givenSurfaces(mesh, geometry);
    OStringStream notes;
    if (recover)
    {
        addMeshersSurfaces(mesh, surfaces, notes);
    }

    mesh.addWallLayer(layered ? *layered : raggedPatches(mesh, surfaces));

    const feSpace space(mesh, 2, feSpace::periodicity::ignored);
    feVectorField normals(space);
    feVectorField bulges = recoverWalls(space, featureAngle, normals);
    if (!recover)
    {
        bulges.setZero();
    }
    std::optional<surfaceFit> fit;
    bitSet fitted;
    if (!surfaces.empty())
    {
        blendFromEdges(bulges, fitted);
        fitted = fit.emplace(surfaces, bulges).fitted();
    }

    label nCurved = 0;
    if (maxOverRanks(bulges.localMaxMag()) > 0)
    {
        spreadThroughLayers(bulges, normals);
        followVertices(bulges, fitted);
        blendFromEdges(bulges, fitted);
        nCurved = bendElements(mesh, bulges, fit ? &*fit : nullptr);
    }
    if (nCurved > 0 && order > 2)
    {
        nCurved = refineWalls(mesh, order, surfaces, recover, featureAngle);
    }

    if (reports)
    {
        Info << notes.str().c_str();
        reportWalls(mesh, surfaces);
    }
    return nCurved;
}
