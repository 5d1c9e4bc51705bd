// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeControls.H"

#include "caseDictionaries.H"

namespace Foam
{
namespace
{

//- Zero for steadyState
label readBdfOrder(const fvMesh& mesh)
{
    ITstream& stream = mesh.ddtScheme("ddt(U)");
    word name(stream);
    if (name == "bounded")
    {
        stream >> name;
    }

    if (name == "Euler" || name == "steadyState")
    {
        return name == "Euler" ? 1 : 0;
    }
    if (name == "CrankNicolson")
    {
        Info << "CrankNicolson runs as BDF2" << nl;
        return 2;
    }
    if (name != "backward" && name != "BDF3")
    {
        FatalIOErrorInFunction(mesh.schemesDict().subDict("ddtSchemes"))
            << "The time scheme " << name << " is not supported for ddt(U)."
            << nl << "Use Euler, backward, CrankNicolson, BDF3 or steadyState."
            << exit(FatalIOError);
    }
    return name == "BDF3" ? 3 : 2;
}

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
    bdfOrder = readBdfOrder(mesh);
    steady = bdfOrder == 0;
    bdfOrder = max(bdfOrder, label(1));

    const dictionary fe = mesh.schemesDict().subOrEmptyDict("feSchemes");
    checkKeywords(
        fe,
        {"elements", "cellShapes", "curvedWalls", "featureAngle", "geometry"});
    walls = curvedWalls(fe);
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
    relaxPsi = dict.lookupOrDefault("psiRelaxation", leray);

    pressureExtrapolation = dict.lookupOrDefault<label>(
        "pressureExtrapolation", min(bdfOrder, label(2)));
    if (pressureExtrapolation < 1 || pressureExtrapolation > 3)
    {
        FatalIOErrorInFunction(dict)
            << "pressureExtrapolation must be 1, 2 or 3." << exit(FatalIOError);
    }

    velocitySolver = solverControls("U", mesh.solutionDict());
    pressureSolver = solverControls("p", mesh.solutionDict());

    timeTolerance = dict.lookupOrDefault<scalar>("timeTolerance", 0);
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
