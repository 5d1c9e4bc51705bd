// SPDX-License-Identifier: GPL-3.0-or-later
//
// The consistent splitting SAV scheme of Pacheco (arXiv:2503.20474), with a
// Leray term. See docs/method.md.
//
// It makes one step at a time, and can take the last one back. flowRun drives
// it through a run. It stands in the mesh's registry for function objects.

#ifndef consistentSplitting_H
#define consistentSplitting_H

#include "divergentPart.H"
#include "lerayTerm.H"
#include "momentumEquation.H"
#include "pressureEquation.H"
#include "pressureReference.H"
#include "schemeParameters.H"
#include "stageTimer.H"

namespace Foam
{

class consistentSplitting : public regIOobject
{
    stageTimer& timer_;

    schemeControls controls_;
    const flowSpaces spaces_;
    caseFields fields_;
    flowBoundaries boundaries_;
    flowViscosity viscosity_;
    momentumSources sources_;
    pressureReference reference_;
    schemeParameters parameters_;

    timeHistory history_;
    extrapolation star_;

    pressurePoisson poisson_;
    lerayTerm leray_;
    divergentPart divergent_;
    momentumEquation momentum_;
    pressureEquation pressure_;

    //- The velocity for explicit viscosities and drags, if there are any
    std::optional<feVectorField> lagged_;

    //- The pressure that acts on the fluid: psi p + phi, and its level
    feScalarField p_;
    scalar level_ = 0;

    //- The alpha that the last step used
    scalar alpha_ = 0;

    //- Bring the boundaries to the time of OpenFOAM's clock
    void updateBoundaries(scalar deltaT);

    //- The same for the viscosity and the sources
    void updateCoefficients();

    void updateParameters();
    void solveMomentum(timeLevel& level);
    void setActingPressure();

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

    //- Work out all that the last step left, from the levels alone
    void recallStep();

    //- Take up changes of fvSolution, or of the viscosity
    void readControls();

    void readViscosity()
    {
        viscosity_.read();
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

    const flowBoundaries& boundaries() const
    {
        return boundaries_;
    }

    const flowViscosity& viscosity() const
    {
        return viscosity_;
    }

    const momentumSources& sources() const
    {
        return sources_;
    }

    const schemeParameters& parameters() const
    {
        return parameters_;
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
        return poisson_.solver();
    }

    //- How the pressure equation itself was solved last
    const linearSolver::performance& pressurePerformance() const
    {
        return pressure_.performance();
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
        return p_;
    }

    //- The constant in p() that the equations leave out
    scalar pressureLevel() const
    {
        return level_;
    }

    scalar psi() const
    {
        return history_[0].psi;
    }

    scalar dissipation() const
    {
        return momentum_.dissipation(U());
    }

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
