// SPDX-License-Identifier: GPL-3.0-or-later

#include "solverControls.H"

#include "FlatOutput.H"
#include "caseDictionaries.H"
#include "lduMatrix.H"
#include "vector.H"

namespace Foam
{
namespace
{

//- Those that the stock solvers read
const wordList stockKeywords{
    "solver",
    "type",
    "preconditioner",
    "smoother",
    "tolerance",
    "relTol",
    "maxIter",
    "minIter",
    "nSweeps",
    "nPreSweeps",
    "nPostSweeps",
    "nFinestSweeps",
    "nCellsInCoarsestLevel",
    "agglomerator",
    "cacheAgglomeration",
    "mergeLevels",
    "petsc"};

//- A solver of the type coupled has a bound for each component
void readBound(const dictionary& dict, const word& keyword, scalar& bound)
{
    if (dict.found(keyword))
    {
        bound = dict.lookup(keyword).size() > 1
            ? cmptMin(dict.get<vector>(keyword))
            : dict.get<scalar>(keyword);
    }
}

} // namespace
} // namespace Foam

Foam::solverControls::solverControls(const word& name, const scalar bound)
    : fieldName(name), tolerance(bound)
{
}

Foam::solverControls::solverControls(
    const word& name, const dictionary& fvSolution, const bool readsFinal)
    : fieldName(name)
{
    const dictionary* solvers = fvSolution.findDict("solvers");
    if (solvers == nullptr)
    {
        return;
    }

    const dictionary* found =
        readsFinal ? solvers->findDict(name + "Final") : nullptr;
    found = found != nullptr ? found : solvers->findDict(name);
    if (found == nullptr)
    {
        return;
    }
    const dictionary& dict = *found;
    warnOfSpelling(dict, stockKeywords);

    dict.readIfPresent("solver", solverName);
    readBound(dict, "tolerance", tolerance);
    readBound(dict, "relTol", relTol);
    dict.readIfPresent("maxIter", maxIter);
    dict.readIfPresent("minIter", minIter);

    if (tolerance < 0 || relTol < 0 || maxIter < 1)
    {
        FatalIOErrorInFunction(dict)
            << "The solver for " << name << " has tolerance " << tolerance
            << ", relTol " << relTol << " and maxIter " << maxIter << "." << nl
            << "Give tolerance >= 0, relTol >= 0 and maxIter >= 1."
            << exit(FatalIOError);
    }

    // To OpenFOAM, one or more means a single round of sweeps
    relTol = relTol < 1 ? relTol : 0;

    const wordList conjugateGradients{"PCG", "PPCG", "PPCR", "FPCG"};
    const wordList others{
        "smoothSolver",
        "PBiCG",
        "PBiCGStab",
        "PBiCCCG",
        "PBiCICG",
        "SmoothSolver",
        "diagonal"};

    if (solverName == "petsc")
    {
        method = request::petscOptions;
        options = dict.subDict("petsc").subDict("options");
    }
    else if (solverName == "GAMG")
    {
        method = request::multigrid;
    }
    else if (conjugateGradients.found(solverName))
    {
        const dictionary* nested = dict.findDict("preconditioner");
        const word preconditioner =
            (nested != nullptr ? *nested : dict)
                .getOrDefault<word>("preconditioner", "DIC");

        method = preconditioner == "GAMG" ? request::multigrid
                                          : request::incompleteCholesky;
    }
    else if (
        !solverName.empty() && !others.found(solverName)
        && !lduMatrix::solver::symMatrixConstructorTablePtr_->found(solverName)
        && !lduMatrix::solver::asymMatrixConstructorTablePtr_->found(
            solverName))
    {
        FatalIOErrorInFunction(dict)
            << "Unknown solver " << solverName << " for " << name << "." << nl
            << "Use petsc, GAMG, one of " << flatOutput(conjugateGradients)
            << " or one of " << flatOutput(others) << "." << exit(FatalIOError);
    }
}
