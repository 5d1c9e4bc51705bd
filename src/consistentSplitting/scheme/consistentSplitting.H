// SPDX-License-Identifier: GPL-3.0-or-later
//
// The consistent splitting SAV scheme of Pacheco (arXiv:2503.20474), with a
// Leray term and corrections towards continuity. See docs/method.md.
//
// It makes one step at a time, and can take the last one back. flowRun drives
// it through a run. It stands in the mesh's registry for function objects.

#ifndef consistentSplitting_H
#define consistentSplitting_H

#include "continuityControl.H"
#include "divergentPart.H"
#include "momentumEquation.H"
#include "pressureEquation.H"
#include "reportedFields.H"
#include "schemeParameters.H"
#include "stabilisation.H"
#include "stageTimer.H"
#include "steadyMixing.H"
#include "stepReport.H"

namespace Foam
{

class consistentSplitting : public regIOobject
{
    stageTimer& timer_;

    schemeControls controls_;
    const flowSpaces spaces_;
    caseFields fields_;
    flowTransport transport_;
    flowBoundaries boundaries_;
    flowViscosity viscosity_;
    timeHistory history_;
    localInertia inertia_;
    nodalFields nodal_;
    coupledEquations equations_;
    reportedFields reported_;
    momentumSources sources_;

    //- For a force on curved elements, but not for the paper's scheme
    std::optional<hydrostatics> hydrostatics_;

    schemeParameters parameters_;
    stabilisation stabilisation_;

    extrapolation star_;

    //- u*, and the velocity that was solved for last
    elementFlow convecting_;
    elementFlow solved_;

    mobility mobility_;
    localScales scales_;
    momentumEquation momentum_;

    pressureEquation pressure_;

    //- Not for the paper's scheme
    std::optional<continuityControl> continuity_;

    //- The velocity for explicit sources and conditions, if there are any
    std::optional<feVectorField> lagged_;

    //- psi p* in the first solution of the momentum equation, and in the latest
    feScalarField predicted_;
    feScalarField acting_;

    feScalarField work_;

    //- The pressure of the last level, for the open boundaries
    feScalarField lastPressure_;

    //- The alpha that the last step used
    scalar alpha_ = 0;

    stepReport report_;

    flowParts parts();

    //- The same, once the equations are made for the terms to find
    flowParts partsWithEquations();

    //- Stop at a flow without viscosity that needs one
    void checkInviscid() const;

    // The stages of a step, in consistentSplittingStep.C

    void findFirstPressure(scalar deltaT);

    //- False if BDF3 would make waves of U grow. It overwrites u*.
    bool bearsThirdOrder();

    void extrapolate(scalar deltaT, label bdfOrder);

    //- Bring the boundaries to the time of OpenFOAM's clock
    void updateBoundaries();

    //- Tell the open boundaries of the terms' potential
    void shiftOpenPressures();

    //- Put a velocity where OpenFOAM's conditions read it
    void showToConditions(const feVectorField& U);

    //- For the open boundaries: a convecting velocity, and the last level
    openFlow flowAtBoundary(
        const feVectorField& convecting, const timeLevel& last);

    //- Work out their traction for the momentum equation, or for the pressure's
    void setOpenTraction();
    void setNodalTraction();

    void updateSources(const feVectorField& U, scalar gradient);
    void updateViscosity(
        const feVectorField& solution, const feVectorField& guess);
    void updateCoefficients();

    //- Grad-div and the stabilisation, from u*
    void chooseDamping();

    //- Hand the present coefficients to the equations
    void prepareEquations();

    void predict();
    void solveMomentum(scalar alpha);
    void settlePsi();
    void solvePressure();
    void solvePapersPressure();
    void solvePassiveFields();

    // Its corrections, in consistentSplittingCorrection.C

    //- True for an element in which an extrapolated u* is not stable
    bool isLongStep(const elementFlow& flow, label element) const;

    //- The errors of the latest solution
    scalar findContinuityError();
    scalar findLag() const;
    scalar findDragError();
    scalar findOutletError();

    //- Solve the equations that act on the flow, and return that error
    scalar findCouplingError();

    //- Make the mobility, scales and equations follow new coefficients
    void applyCoefficients();

    //- Take the coefficients from the latest solution
    void improveCoefficients(bool convection);

    //- And the forces from the latest coupled fields
    void improveCoupling();

    scalar findTolerance();
    void correct();
    void findPsiOfCorrected();

    //- In place of solvePapersPressure
    void solvePressureAtMobility();
    void keepCorrectedPressure();

    friend class restartData;

public:
    TypeName("consistentSplitting");

    //- Read and check the case
    consistentSplitting(const fvMesh& mesh, stageTimer& timer);

    //- Carry the cell values of U and p to the nodes, or take initialU
    void takeFields();

    //- The same, and make them a valid start
    void startFromFields();

    //- Make a step to the time of OpenFOAM's clock
    void step(scalar deltaT, label bdfOrder);

    void undoStep();

    //- Advance the eddyModel, once the case's U and phi are up to date
    void correctModel();

    //- Null unless the case has one
    eddyModel* model()
    {
        return transport_.eddies();
    }

    //- In a steady run, move the start of the next step to a better guess
    void accelerate(steadyMixing& mixing);

    //- Work out all that the last step left, from the levels alone
    void recallStep(std::optional<scalar> pressureLevel = {});

    //- Take up changes of fvSolution, or of the transport properties
    void readControls();

    void readProperties();

    //- Make the next step as a run would that is restarted here
    void markRestartPoint()
    {
        mobility_.refresh();
    }

    //- The share of the velocity that continuity forbids
    scalar divergentShare();

    const schemeControls& controls() const
    {
        return controls_;
    }

    const flowSpaces& spaces() const
    {
        return spaces_;
    }

    caseFields& fields()
    {
        return fields_;
    }

    const caseFields& fields() const
    {
        return fields_;
    }

    const flowBoundaries& boundaries() const
    {
        return boundaries_;
    }

    const flowViscosity& viscosity() const
    {
        return viscosity_;
    }

    const nodalFields& nodal() const
    {
        return nodal_;
    }

    const coupledEquations& equations() const
    {
        return equations_;
    }

    const momentumSources& sources() const
    {
        return sources_;
    }

    const schemeParameters& parameters() const
    {
        return parameters_;
    }

    //- The tau of the stabilisation in each element
    const scalarField& stabilisingTimes() const
    {
        return stabilisation_.tau();
    }

    const timeHistory& history() const
    {
        return history_;
    }

    //- The known parts of the last step. Its p* has the Leray term in it.
    const extrapolation& star() const
    {
        return star_;
    }

    const linearSolver& velocitySolver() const
    {
        return momentum_.solver();
    }

    const linearSolver& pressureSolver() const
    {
        return pressure_.poisson().solver();
    }

    const stepReport& report() const
    {
        return report_;
    }

    const mobility& fluidMobility() const
    {
        return mobility_;
    }

    const localScales& scales() const
    {
        return scales_;
    }

    //- u* and u of the last step
    const elementFlow& convecting() const
    {
        return convecting_;
    }

    const elementFlow& solved() const
    {
        return solved_;
    }

    //- False before the first step, when there is no residual
    bool hasStepped() const
    {
        return history_.nKnown() > 1;
    }

    //- False for a step that kept psi as it was
    bool solvedForPsi() const
    {
        return alpha_ > 0;
    }

    //- False if the flow can only decay
    bool isDriven() const;

    const feVectorField& U() const
    {
        return history_[0].U;
    }

    //- The kinematic pressure that acts on the fluid
    const feScalarField& p() const
    {
        return reported_.p();
    }

    //- The part of it that the scheme solves for, with the level
    const feScalarField& pWithoutPotential() const
    {
        return reported_.withoutPotential();
    }

    //- The constant in p() that the equations leave out
    scalar pressureLevel() const
    {
        return reported_.level();
    }

    scalar psi() const
    {
        return history_[0].psi;
    }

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

    bool writeData(Ostream&) const override
    {
        return true;
    }
};

} // namespace Foam

#endif
