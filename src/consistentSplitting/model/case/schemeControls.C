// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeControls.H"

#include "bdfWeights.H"
#include "caseDictionaries.H"
#include "elementOrder.H"
#include "misplacedEntries.H"
#include "usableNumbers.H"

namespace Foam
{
namespace
{

//- The defaults of continuityTolerance. A step's errors of this size stay
//  within 0.3% of U; a steady run is to end with less than that.
constexpr scalar transientAccuracy = 3e-3;
constexpr scalar steadyAccuracy = 1e-3;

//- Its extrapolations multiply what a step has left by 7 in place of 3. At the
//  usual tolerance, drops in ducts swung by 2% from step to step.
constexpr scalar accuracyOfBdf3 = 1e-3;

//- Errors in time add up from step to step, and those of continuity do not. So
//  these may be as large as those of so many steps.
constexpr scalar stepsOfError = 30;

std::optional<scalar> readParameter(
    const dictionary& dict,
    const word& keyword,
    const bool allowZero,
    const char* words = "auto")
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
            << keyword << " must be " << words << " or a "
            << (allowZero ? "number that is not negative." : "positive number.")
            << exit(FatalIOError);
    }
    return value.number();
}

label readVelocityOrder(const dictionary& dict, const bool reynoldsAveraged)
{
    const std::optional<label> order = readElementOrder(dict);
    if (!dict.found("elements"))
    {
        // A RAS model lives in the cells, so quadratic elements would add more
        // cost than accuracy
        return order.value_or(reynoldsAveraged ? 1 : 2);
    }

    const bool linear =
        readChoice(dict, "elements", {"TaylorHood", "equalOrder"}) == 1;
    if (order && (*order == 1) != linear)
    {
        FatalIOErrorInFunction(dict)
            << "order " << *order << " does not go with elements "
            << dict.get<word>("elements") << '.' << nl
            << "equalOrder has the order 1, and TaylorHood 2, 3 or 4. Remove "
               "one of the two entries."
            << exit(FatalIOError);
    }
    return order.value_or(linear ? 1 : 2);
}

std::optional<scalar> readStabilisation(const dictionary& dict)
{
    const entry* found = dict.findEntry("stabilisation");
    const bool none = found != nullptr && found->isStream()
        && found->stream().size() == 1 && found->stream()[0] == word("none");
    if (found == nullptr)
    {
        return {};
    }
    return none
        ? 0
        : readParameter(dict, "stabilisation", true, "auto, none").value_or(1);
}

} // namespace
} // namespace Foam

Foam::schemeControls::schemeControls(const fvMesh& mesh)
    : application(mesh.time()), physics(mesh)
{
    checkIncludedText(mesh.schemesDict());
    checkIncludedText(mesh.solutionDict());

    bdfOrder =
        application.leavesTimeScheme(mesh) ? 0 : readBdfOrder(mesh, physics.U);
    steady = bdfOrder == 0;
    bdfOrder = max(bdfOrder, label(1));

    walls =
        curvedWalls(mesh, {"elements", "order", "cellShapes", "stabilisation"});

    const dictionary fe = mesh.schemesDict().subOrEmptyDict("feSchemes");
    checkNumbers(fe);
    velocityOrder = readVelocityOrder(fe, physics.reynoldsAveraged);
    shapes = feMesh::cellShapes(
        readChoice(fe, "cellShapes", {"native", "simplices"}));
    stabilisation_ = readStabilisation(fe);
    resolvesEddies_ =
        mesh.nGeometricD() == 3 && !steady && !physics.reynoldsAveraged;

    readParameters(mesh);
}

void Foam::schemeControls::readParameters(const fvMesh& mesh)
{
    const dictionary dict =
        mesh.solutionDict().subOrEmptyDict("consistentSplitting");
    wordList keywords{
        "divergenceControl",
        "momentumPreconditioner",
        "continuityTolerance",
        "psiRelaxation",
        "pressureExtrapolation",
        "timeTolerance",
        "stabilityTest",
        "stockResults"};
    warnOfMisplaced(mesh, "fvSolution", "consistentSplitting", keywords);

    // A case may have variables of its own by these names
    keywords.append(wordList{"alpha", "gamma"});
    checkKeywords(dict, keywords);
    checkNumbers(dict);

    alpha = readParameter(dict, "alpha", false);
    gamma = readParameter(dict, "gamma", true);
    asInPaper = readChoice(dict, "divergenceControl", {"Leray", "none"}) == 1;
    testsStability = dict.getOrDefault("stabilityTest", true);
    lendsElements =
        readChoice(dict, "stockResults", {"elements", "cells"}) == 0;
    relaxPsi = dict.getOrDefault("psiRelaxation", !asInPaper);

    pressureExtrapolation = dict.getOrDefault<label>(
        "pressureExtrapolation",
        asInPaper ? min(bdfOrder, label(2)) : bdfOrder);
    choosesExtrapolation = !asInPaper && !dict.found("pressureExtrapolation");
    if (pressureExtrapolation < 1 || pressureExtrapolation > 3)
    {
        FatalIOErrorInFunction(dict)
            << "pressureExtrapolation must be 1, 2 or 3." << exit(FatalIOError);
    }

    readSolvers(mesh.solutionDict());
    timeTolerance = dict.getOrDefault<scalar>("timeTolerance", 0);
    if (dict.found("timeTolerance") && (timeTolerance < 1e-10 || steady))
    {
        FatalIOErrorInFunction(dict)
            << "timeTolerance must be at least 1e-10, in a transient case."
            << exit(FatalIOError);
    }

    scalar accuracy = steady ? steadyAccuracy
        : bdfOrder == 3      ? accuracyOfBdf3
                             : transientAccuracy;
    if (timeTolerance > 0)
    {
        accuracy = min(accuracy, stepsOfError * timeTolerance);
    }
    continuityTolerance = dict.getOrDefault("continuityTolerance", accuracy);

    if (continuityTolerance < 1e-10 || continuityTolerance >= 1)
    {
        FatalIOErrorInFunction(dict)
            << "continuityTolerance is " << continuityTolerance
            << ": give a relative error from 1e-10 to below 1."
            << exit(FatalIOError);
    }

    setSolverAims();
}

void Foam::schemeControls::readSolvers(const dictionary& fvSolution)
{
    velocitySolver = solverControls(
        physics.U, fvSolution, application.readsFinalSolver("U"));
    pressureSolver = solverControls(
        physics.p, fvSolution, application.readsFinalSolver("p"));
    velocitySolver.preconditioner =
        solverControls::preconditionerType(readChoice(
            fvSolution.subOrEmptyDict("consistentSplitting"),
            "momentumPreconditioner",
            {"auto", "diagonal", "lowOrderILU", "lowOrderAMG", "ILU", "LU"}));

    // Under a localInertia a few iterations suffice, and the matrix changes too
    // often for a factorisation
    using type = solverControls::preconditionerType;
    if (relaxed() && velocitySolver.preconditioner == type::automatic)
    {
        velocitySolver.preconditioner = type::lowOrderILU;
    }

    // Each iteration of a steady run takes up what the last has left
    tight = !steady
        && min(velocitySolver.tolerance, pressureSolver.tolerance)
            <= tightTolerance;
    fluxTolerance = std::clamp(pressureSolver.tolerance, 1e-11, 1e-6);
}

void Foam::schemeControls::setSolverAims()
{
    // An estimate of the error in time must not see the solver's
    const scalar unseen = timeTolerance > 0 ? 0.003 : 1;

    // Nothing measures what the solves of the paper's scheme leave
    if (asInPaper)
    {
        velocitySolver.required = pressureSolver.required =
            min(1e-6, continuityTolerance / 1000);
        velocitySolver.reduction = unseen;
        return;
    }

    // A smooth residual of U is only a tenth of its error, which stays in the
    // flow and adds up over the steps
    velocitySolver.required = steady ? 1e10 : continuityTolerance / 100;
    pressureSolver.required = steady ? 1e10 : continuityTolerance / 10;
    for (solverControls* solver : {&velocitySolver, &pressureSolver})
    {
        solver->relTol = 0;
        solver->maxIter = max(solver->maxIter, label(1000));
        if (steady || solver->tolerance > tightTolerance)
        {
            solver->tolerance = solver->required;
        }
    }

    // What a solve leaves of a correction is left to the next. At twice this,
    // the friction in a turbulent channel with resolved walls ends further off.
    constexpr scalar ofCorrection = 0.05;

    // In time, the guess of U is extrapolated from one more level than the BDF
    // has. It magnifies what the last solves have left by this gain.
    const scalar gain = (2 << bdfOrder) - 1;
    velocitySolver.reduction =
        min(steady ? ofCorrection : 1 / (2 * gain), unseen);
    pressureSolver.reduction = ofCorrection;

    // An estimate of the error must see along a whole passage, as only a
    // multigrid or a factorisation does
    if (pressureSolver.method != solverControls::request::petscOptions)
    {
        pressureSolver.method = solverControls::request::automatic;
    }
}
