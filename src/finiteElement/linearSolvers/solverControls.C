// SPDX-License-Identifier: GPL-3.0-or-later

#include "solverControls.H"

#include "FlatOutput.H"
#include "wordList.H"

Foam::solverControls::solverControls(const word& name, const scalar bound)
    : fieldName(name), tolerance(bound)
{
}

Foam::solverControls::solverControls(
    const word& name, const dictionary& fvSolution)
    : fieldName(name)
{
    const dictionary* solvers = fvSolution.findDict("solvers");
    if (solvers == nullptr)
    {
        return;
    }

    const dictionary* found = solvers->findDict(name + "Final");
    found = found != nullptr ? found : solvers->findDict(name);
    if (found == nullptr)
    {
        return;
    }
    const dictionary& dict = *found;

    dict.readIfPresent("solver", solverName);
    dict.readIfPresent("tolerance", tolerance);
    dict.readIfPresent("relTol", relTol);
    dict.readIfPresent("maxIter", maxIter);
    dict.readIfPresent("minIter", minIter);

    if (tolerance < 0 || relTol < 0 || relTol >= 1 || maxIter < 1)
    {
        FatalIOErrorInFunction(dict)
            << "The solver for " << name << " has tolerance " << tolerance
            << ", relTol " << relTol << " and maxIter " << maxIter << "." << nl
            << "Give tolerance >= 0, 0 <= relTol < 1 and maxIter >= 1."
            << exit(FatalIOError);
    }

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
    else if (!solverName.empty() && !others.found(solverName))
    {
        FatalIOErrorInFunction(dict)
            << "Unknown solver " << solverName << " for " << name << "." << nl
            << "Use petsc, GAMG, one of " << flatOutput(conjugateGradients)
            << " or one of " << flatOutput(others) << "." << exit(FatalIOError);
    }
}
