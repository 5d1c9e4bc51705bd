// SPDX-License-Identifier: GPL-3.0-or-later
//
// The equations of a flowModel, and the stages from which a scheme makes its
// step. No stage knows which scheme calls it. See docs/method.md.

#ifndef flowSystem_H
#define flowSystem_H

#include "flowModel.H"
#include "localScales.H"
#include "momentumEquation.H"
#include "pressureEquation.H"
#include "schemeParameters.H"
#include "stabilisation.H"
#include "stageTimer.H"
#include "stepReport.H"

namespace Foam
{

class flowSystem : public flowModel
{
    stageTimer& timer_;

    //- For a force on curved elements, but not in the paper's equations
    std::optional<hydrostatics> hydrostatics_;

    schemeParameters parameters_;
    stabilisation stabilisation_;
    extrapolation star_;

    //- The velocity that sets the coefficients: grad-div, the stabilisation and
    //  the scales. That is a gentle extrapolation, or in a long step the
    //  velocity that convects.
    feVectorField gauge_;

    //- That, and the velocity that was solved for last
    elementFlow convecting_;
    elementFlow solved_;

    mobility mobility_;
    localScales scales_;
    momentumEquation momentum_;
    pressureEquation pressure_;

    //- The velocity for explicit sources and conditions, if there are any
    std::optional<feVectorField> lagged_;

    //- psi p* in the latest solution of the momentum equation
    feScalarField acting_;

    //- The pressure of the last level, for the open boundaries
    feScalarField lastPressure_;

    //- The alpha of the step; zero if it holds psi
    scalar alpha_ = 0;

    //- True if step 0 has brought the given velocities to the new time
    bool hasNewDirichlet_ = false;

    stepReport report_;

    //- False if BDF3 would make waves of U grow. It overwrites u*.
    bool bearsThirdOrder();

    //- Bring the boundaries to the time of OpenFOAM's clock
    void updateBoundaries();

    //- For the open boundaries: a convecting velocity, and the last level
    openFlow flowAtBoundary(
        const feVectorField& convecting, const timeLevel& last);

    void setOpenTraction();
    void updateSources(const feVectorField& U, scalar gradient);

    //- The largest of the last level and of the boundaries
    scalar lastSpeed() const;

    void solveAt(scalar alpha);

    //- From the levels, as the newest has its du/dt
    void findMeshVelocity();
    void setFirstStep(
        const feVectorField& end, const feVectorField& start, scalar deltaT);

    //- That at the start, from trial moves
    void findFirstMeshVelocity();

    //- Make the newest level meet the boundary values and continuity
    void fitStart();

public:
    flowSystem(const fvMesh& mesh, stageTimer& timer);

    //- Take up a change of fvSolution
    void readControls();

    // The start of a run, in flowSystemState.C

    //- Take the case's fields, and make them a valid start
    void startFromFields();

    //- Work out all that the last step left, from the levels, u* and the gauge
    void recallStep(
        const feVectorField& convecting,
        const feVectorField& gauge,
        std::optional<scalar> pressureLevel);

    //- Make the next step as a run would that is restarted here
    void markRestartPoint()
    {
        mobility_.refresh();
        history_.forgetCorrections();
        if (!controls_.steady)
        {
            equations_.forget();
        }
    }

    //- After recallStep on a mesh that moves, if no steps lie behind
    void startMotion();

    void undoStep();

    // A mesh that moves, in flowSystemMotion.C

    //- To the time of the clock, before a step is made
    void moveMesh(scalar deltaT);

    //- Back to the newest level, once the clock has gone back
    void rewindMesh();

    //- After that: give the conditions their values for that level
    void recallConditions()
    {
        boundaries_.updateDirichlet(time().value(), patchMoment::start);
    }

    //- To the points of the time's folder
    void takeStoredMesh();

    //- To the displacement that the newest level has from restart data
    void recallMotion();

    // The stages of a step, in their order

    //- The paper's step 0, if no step has been made
    void findFirstPressure(scalar deltaT);

    //- Open a new level, as timeHistory::extend does
    void extrapolate(scalar deltaT, label bdfOrder, scalar third = 0);

    //- Solve for the fields that act on the flow, as u* carries them
    void predictFields();

    //- Bring the boundaries, the viscosity and the terms to the new time
    void updateCoefficients();

    //- In a long step: let the coefficients follow the convecting velocity
    void takeConvecting()
    {
        gauge_.set(1, star_.U);
        convecting_.update(gauge_);
    }

    //- Count the last level among the speeds that the run has had
    void noteSpeed()
    {
        parameters_.noteSpeed(lastSpeed());
    }

    //- Hand the coefficients to the momentum equation, with psi held
    void prepareMomentum();

    //- Have it solve for psi too
    void releasePsi();

    //- With p*, and with psi unless that is held
    void solveMomentum()
    {
        solveAt(alpha_);
    }

    //- With the pressure that acts, whatever psi is
    void solveMomentumAtPressure();

    //- After that: give psi the value that its own equation has with this
    //  pressure. If there is none, solve for U and psi and return false.
    bool findPsiAtPressure();

    void settlePsi();
    void solvePassiveFields();

    //- Step 4 of the paper. A partial field can be taken off its right-hand
    //  side.
    const linearSolver::performance& solvePressure(
        const linearSolver::overrides& allowed = {},
        const feScalarField* less = nullptr);

    //- Once the level is whole
    void finishStep();

    // What is lagged in a step, in flowSystemLag.C

    //- The relative error in the pressures of outlets that follow their flux
    scalar outletError();

    //- Solve roughly for the fields that act on the flow, as U carries them
    void solveActingFields();

    //- Carry the last of those solves to its tolerance
    void finishActingFields();

    //- After that: for each element, the speed that their change would drive
    void findCouplingErrors(scalarField& speeds);

    //- Take the forces of those fields, which a velocity has carried
    void takeFieldsFor(const feVectorField& carrier);

    //- Make the viscosity, the drags and the outlets linear about U
    void linearise();

    //- Grad-div and the stabilisation, from the gauge
    void chooseDamping();

    //- Hand any of those changes, or one of u*, to the momentum equation
    void applyChanges();

    // Its parts

    stageTimer& timer()
    {
        return timer_;
    }

    //- The known parts of the step. Its p* has the Leray term in it.
    extrapolation& star()
    {
        return star_;
    }

    const extrapolation& star() const
    {
        return star_;
    }

    schemeParameters& parameters()
    {
        return parameters_;
    }

    const schemeParameters& parameters() const
    {
        return parameters_;
    }

    stepReport& report()
    {
        return report_;
    }

    const stepReport& report() const
    {
        return report_;
    }

    mobility& fluidMobility()
    {
        return mobility_;
    }

    const mobility& fluidMobility() const
    {
        return mobility_;
    }

    localScales& scales()
    {
        return scales_;
    }

    const localScales& scales() const
    {
        return scales_;
    }

    const feVectorField& gauge() const
    {
        return gauge_;
    }

    const elementFlow& convecting() const
    {
        return convecting_;
    }

    const elementFlow& solved() const
    {
        return solved_;
    }

    feScalarField& actingPressure()
    {
        return acting_;
    }

    //- The Poisson problem of the paper's pressure equation
    pressurePoisson& poisson()
    {
        return pressure_.poisson();
    }

    //- The tau of the stabilisation in each element
    const scalarField& stabilisingTimes() const
    {
        return stabilisation_.tau();
    }

    const linearSolver& velocitySolver() const
    {
        return momentum_.solver();
    }

    const linearSolver& pressureSolver() const
    {
        return pressure_.poisson().solver();
    }

    // The results of the last step, in flowSystemState.C

    //- False for a step that kept psi as it was
    bool solvedForPsi() const
    {
        return alpha_ > 0;
    }

    //- The share of the velocity that continuity forbids
    scalar divergentShare();

    scalar dissipation() const
    {
        const Pair<scalar> parts = momentum_.dissipation(U());
        return parts.first() + parts.second();
    }

    //- The share of it that is not viscous
    scalar numericalShare() const
    {
        const Pair<scalar> parts = momentum_.dissipation(U());
        return parts.second() / (parts.first() + parts.second() + ROOTVSMALL);
    }

    //- <p*, div u>
    scalar pressureWork() const
    {
        return momentum_.pressureWork(U());
    }

    //- The power of the walls and inlets, and of the friction of slip walls
    scalar wallPower() const;

    //- The power of what hydrostatics adds to the force
    scalar hydrostaticWork() const;

    //- The force of the boundary on each node, as a partial field
    const feVectorField& reaction() const
    {
        return momentum_.reaction(star_, U());
    }
};

} // namespace Foam

#endif
