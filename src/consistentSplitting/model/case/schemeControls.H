// SPDX-License-Identifier: GPL-3.0-or-later
//
// The settings of the scheme. All but the time scheme are optional.
//
//   system/fvSchemes
//     ddtSchemes/ddt(U)      Euler, backward, CrankNicolson, BDF3, steadyState
//     feSchemes/elements     TaylorHood or equalOrder; for RAS the latter
//     feSchemes/order        of the velocity: 2, 3 or 4 for TaylorHood
//     feSchemes/cellShapes   native or simplices
//     feSchemes/stabilisation  auto, none, or a multiple of auto
//     feSchemes              also the entries of curvedWalls
//
//   system/fvSolution, consistentSplitting
//     alpha, gamma           auto or a number
//     divergenceControl      Leray or none
//     continuityTolerance    the local error that a step may leave in U and p
//     psiRelaxation          by default on with the Leray term, else off
//     pressureExtrapolation  1, 2 or 3; by default the BDF order. The
//                            paper's scheme has at most 2
//     timeTolerance          the error of a step, over the flow's speed
//     stabilityTest          on or off, for a laminar steady result
//     stockResults           elements or cells

#ifndef schemeControls_H
#define schemeControls_H

#include "caseApplication.H"
#include "curvedWalls.H"
#include "fvMesh.H"
#include "solverControls.H"

#include <optional>

namespace Foam
{

struct schemeControls
{
    caseApplication application;
    casePhysics physics;
    bool steady = false;
    label bdfOrder = 2;
    label velocityOrder = 2;
    feMesh::cellShapes shapes = feMesh::cellShapes::native;
    curvedWalls walls;

    //- Without a value, they are chosen from the flow
    std::optional<scalar> alpha;
    std::optional<scalar> gamma;

    //- True for the paper's equations, with none of the terms that we add
    bool asInPaper = false;

    //- A case's tolerance above this was written for the stock solver's
    //  equations
    static constexpr scalar tightTolerance = 1e-10;

    //- True if the tolerance of a solver asks for a tight solve
    bool tight = false;

    scalar continuityTolerance = 0;

    bool testsStability = true;

    bool relaxPsi = true;
    label pressureExtrapolation = 2;

    //- True if the order falls wherever a lower one predicts as well
    bool choosesExtrapolation = false;

    //- Zero if none is given
    scalar timeTolerance = 0;

    //- False if stock function objects are to see the cell values alone
    bool lendsElements = true;

    solverControls velocitySolver{"U", 0};
    solverControls pressureSolver{"p", 0};

    //- The tolerance of the solve that balances phi
    scalar fluxTolerance = 0;

    explicit schemeControls(const fvMesh& mesh);

    //- Read fvSolution, whose entries may change during a run
    void readParameters(const fvMesh& mesh);

    //- True for the steady iterations of a turbulence model: see localInertia
    bool relaxed() const
    {
        return steady && !asInPaper && physics.turbulent;
    }

    bool equalOrder() const
    {
        return velocityOrder == 1;
    }

    //- The multiple of auto. The paper's scheme has none.
    scalar stabilisation() const
    {
        return stabilisation_.value_or(scalar(!asInPaper && !resolvesEddies_));
    }

private:
    std::optional<scalar> stabilisation_;

    //- True for a transient flow in 3D without a RAS model. Grad-div already
    //  damps its eddies too much, so by default it gets no stabilisation.
    bool resolvesEddies_ = false;

    void readSolvers(const dictionary& fvSolution);

    //- Say how far each of them is to solve
    void setSolverAims();
};

} // namespace Foam

#endif
