// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeControls.H"

#include "bdfWeights.H"
#include "caseDictionaries.H"

namespace Foam
{
namespace
{

std::optional<scalar> readParameter(
    const dictionary& dict, const word& keyword, const bool allowZero)
{
    if (!dict.found(keyword))
    {
        return {};
    }

    const ITstream& stream = dict.lookup(keyword);
    const token value = stream.size() == 1 ? stream[0] : token();
    if (value.isWord() && value.wordToken() == "auto")
    {
        return {};
    }
    if (!value.isNumber() || value.number() < 0
        || (value.number() == 0 && !allowZero))
    {
        FatalIOErrorInFunction(dict)
            << keyword << " must be auto or a "
            << (allowZero ? "number that is not negative." : "positive number.")
            << exit(FatalIOError);
    }
    return value.number();
}

} // namespace
} // namespace Foam

Foam::schemeControls::schemeControls(const fvMesh& mesh)
{
    bdfOrder = readBdfOrder(mesh, "U");
    steady = bdfOrder == 0;
    bdfOrder = max(bdfOrder, label(1));

    walls = curvedWalls(mesh, {"elements", "cellShapes"});

    const dictionary fe = mesh.schemesDict().subOrEmptyDict("feSchemes");
    velocityOrder =
        2 - readChoice(fe, "elements", {"TaylorHood", "equalOrder"});
    shapes = feMesh::cellShapes(
        readChoice(fe, "cellShapes", {"native", "simplices"}));

    readParameters(mesh);
}

void Foam::schemeControls::readParameters(const fvMesh& mesh)
{
    const dictionary dict =
        mesh.solutionDict().subOrEmptyDict("consistentSplitting");
    checkKeywords(
        dict,
        {"alpha",
         "gamma",
         "divergenceControl",
         "psiRelaxation",
         "pressureExtrapolation",
         "timeTolerance"});

    alpha = readParameter(dict, "alpha", false);
    gamma = readParameter(dict, "gamma", true);
    leray = readChoice(dict, "divergenceControl", {"Leray", "none"}) == 0;
    relaxPsi = dict.getOrDefault("psiRelaxation", leray);

    pressureExtrapolation = dict.getOrDefault<label>(
        "pressureExtrapolation", min(bdfOrder, label(2)));
    if (pressureExtrapolation < 1 || pressureExtrapolation > 3)
    {
        FatalIOErrorInFunction(dict)
            << "pressureExtrapolation must be 1, 2 or 3." << exit(FatalIOError);
    }

    velocitySolver = solverControls("U", mesh.solutionDict());
    pressureSolver = solverControls("p", mesh.solutionDict());

    timeTolerance = dict.getOrDefault<scalar>("timeTolerance", 0);
    if (dict.found("timeTolerance") && (timeTolerance < 1e-10 || steady))
    {
        FatalIOErrorInFunction(dict)
            << "timeTolerance must be at least 1e-10, in a transient case."
            << exit(FatalIOError);
    }
    if (timeTolerance > 0)
    {
        // The estimate of the error must not see the solver's
        velocitySolver.reduction = 0.003;
    }
}
