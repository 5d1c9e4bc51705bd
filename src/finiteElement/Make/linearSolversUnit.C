// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../linearSolvers/petsc/petscCalls.H"

#include "../linearSolvers/petsc/denseEigenvalues.C"
#include "../linearSolvers/petsc/haloExchange.C"
#include "../linearSolvers/petsc/petscSession.C"
#include "../linearSolvers/petsc/rankMessages.C"

#include "../linearSolvers/compactILU.C"
#include "../linearSolvers/krylovSolver.C"
#include "../linearSolvers/linearSolver.C"
#include "../linearSolvers/orderMultigrid.C"
#include "../linearSolvers/condensedGroup.C"
#include "../linearSolvers/petscMatrix.C"
#include "../linearSolvers/petscOptions.C"
#include "../linearSolvers/rowScales.C"
#include "../linearSolvers/solverControls.C"
#include "../linearSolvers/solverMethods.C"
