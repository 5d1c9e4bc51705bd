// SPDX-License-Identifier: GPL-3.0-or-later

#include "curvedWalls.H"

#include "StringStream.H"
#include "bulgeSpreading.H"
#include "caseDictionaries.H"
#include "misplacedEntries.H"
#include "rankMessages.H"
#include "untangling.H"
#include "wallRecovery.H"
#include "wallRefinement.H"
#include "wallReport.H"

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

    std::vector<wallSurface> surfaces = givenSurfaces(mesh, geometry);
    OStringStream notes;
    if (recover)
    {
        addMeshersSurfaces(mesh, surfaces, notes);
    }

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
