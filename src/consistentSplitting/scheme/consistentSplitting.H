// SPDX-License-Identifier: GPL-3.0-or-later
//
// The consistent splitting SAV scheme of Pacheco (arXiv:2503.20474), with a
// Leray term. See docs/method.md.
//
// It stands in the mesh's registry, where function objects find it.

#ifndef consistentSplitting_H
#define consistentSplitting_H

#include "fieldReaders.H"
#include "flowExpressions.H"
#include "fluxCorrection.H"
#include "lerayTerm.H"
#include "momentumEquation.H"
#include "pressureEquation.H"
#include "pressureReference.H"
#include "schemeParameters.H"
#include "stageTimer.H"
#include "stepControl.H"

namespace Foam
{

class consistentSplitting : public regIOobject
{
    Time& time_;
    stageTimer timer_;

    const schemeControls controls_;
    stepControl stepControl_;
    const flowSpaces spaces_;
    caseFields fields_;
    flowBoundaries boundaries_;
    flowExpressions expressions_;
    flowViscosity viscosity_;
    pressureReference reference_;
    fieldReaders readers_;
    fluxCorrection balanceFlux_;
    schemeParameters parameters_;

    timeHistory history_;
    extrapolation star_;

    pressurePoisson poisson_;
    lerayTerm leray_;
    momentumEquation momentum_;
    pressureEquation pressure_;

    //- The pressure that acts on the fluid: psi p + phi, and its level
    feScalarField p_;
    scalar level_ = 0;

    //- The alpha that the last step used
    scalar alpha_ = 0;

    scalar initialSpeed_ = 0;
    label nSteps_ = 0;

    void setInitialState();
    void printSummary() const;

    //- Bring the boundaries and the force to the new time
    void updateData(scalar deltaT);

    void updateParameters();

    //- One step, to the time that OpenFOAM's clock shows
    void step(scalar deltaT, label bdfOrder);

    //- The first step of BDF3, in parts that double
    void startThirdOrder();

    void checkPsi() const;
    void setActingPressure();
    void updateCaseFields();

public:
    TypeName("consistentSplitting");

    //- Read and check the case, and prepare the first step
    consistentSplitting(Time& time, const fvMesh& mesh);

    //- Choose the next step, if the case asks for that
    void setDeltaT();

    //- Solve for the time that has just been entered
    void advance();

    //- Write the time folder, if this is a write time
    void writeTime();

    void printTiming();

    const schemeControls& controls() const
    {
        return controls_;
    }

    const flowSpaces& spaces() const
    {
        return spaces_;
    }

    const flowBoundaries& boundaries() const
    {
        return boundaries_;
    }

    const flowViscosity& viscosity() const
    {
        return viscosity_;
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

    //- The steps of this run so far
    label nSteps() const
    {
        return nSteps_;
    }

    //- False for a step that kept psi as it was
    bool solvedForPsi() const
    {
        return alpha_ > 0;
    }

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

    //- Null if there is no force
    const feVectorField* bodyForce() const
    {
        return expressions_.bodyForce();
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
