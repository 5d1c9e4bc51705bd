// SPDX-License-Identifier: GPL-3.0-or-later
//
// An equation for one scalar on the velocity's nodes, solved with the flow.
//
// Its field stands in the flow's own time levels and in nodalFields. So it is
// taken back with a step, written, restarted and probed without any code of the
// equation's. A derived class states the equation in solve, with
//
//     ds/dt = rate() s - known()
//
// It is solved once in each step, after the flow. If a momentumTerm follows it,
// the two are repeated until they agree.

#ifndef coupledEquation_H
#define coupledEquation_H

#include "activeWindow.H"
#include "changingVolumes.H"
#include "flowBalance.H"
#include "flowParts.H"
#include "linearSolver.H"
#include "runTimeSelectionTables.H"

namespace Foam
{

class coupledEquation
{
    volScalarField& cells_;
    label index_;
    bool actsOnFlow_ = false;
    const feScalarField* restingPart_ = nullptr;

    //- When it is solved; at other times its field stands still
    activeWindow window_;
    bool isOn_ = false;

    scalar rate_ = 0;
    bdfWeights weights_{bdfWeights::list(1.0), 1};
    feScalarField known_;
    feScalarField star_;
    linearSolver::performance performance_;

    //- Finds its field in a time level
    auto selector() const
    {
        return [this](const timeLevel& at) -> const feScalarField&
        { return at.carried[index_].values; };
    }

    label nOldLevels() const
    {
        return min(flow_.history.nKnown() - 1, level(1).nKnown);
    }

    //- BDF3 falls back to BDF2 where it would make waves grow
    void chooseOrder();

    //- Set the rate, and the two fields that come from the old levels
    void extrapolate();

protected:
    //- Under this share of a field's size, its variation is one of rounding
    static constexpr scalar resolved = 1e-6;

    const flowParts flow_;

    volScalarField& cells()
    {
        return cells_;
    }

    //- Take the old levels of the present step, on a mesh that moves
    void update(changingVolumes& volumes) const
    {
        volumes.update(flow_.history, index_, weights_);
    }

    //- Make the present step with BDF1. Returns false if it has that already.
    bool takeFirstOrder();

    //- Set the field from its values in the cells
    virtual void takeCells();

    //- Called when the field has been read from restart data
    virtual void resume()
    {
    }

    //- Called when restart data are written. Drop what those do not hold.
    virtual void forget()
    {
    }

    //- Called once in each step, when the field holds its extrapolation
    virtual void prepare()
    {
    }

    //- Find the field, for the velocity at the new time
    virtual linearSolver::performance solve(const feVectorField& U) = 0;

    //- The same for a field that may be found again in this step, so that two
    //  digits of its change will do
    virtual linearSolver::performance estimate(const feVectorField& U)
    {
        return solve(U);
    }

    //- Make the last estimate a solution, unless it is one
    virtual std::optional<linearSolver::performance> refine()
    {
        return {};
    }

    //- Called once the newest level is final
    virtual void finish()
    {
    }

    friend class coupledEquations;

public:
    TypeName("coupledEquation");

    declareRunTimeSelectionTable(
        autoPtr,
        coupledEquation,
        dictionary,
        (const word& field, const dictionary& dict, const flowParts& flow),
        (field, dict, flow));

    //- Reads the field's file, and the entries of an activeWindow
    coupledEquation(
        const word& field, const dictionary& dict, const flowParts& flow);

    virtual ~coupledEquation() = default;

    coupledEquation(const coupledEquation&) = delete;
    void operator=(const coupledEquation&) = delete;

    const word& name() const
    {
        return cells_.name();
    }

    const volScalarField& cellValues() const
    {
        return cells_;
    }

    //- Level 0 is the newest
    carriedLevel& level(const label i = 0) const
    {
        return flow_.history.carried(index_, i);
    }

    feScalarField& values() const
    {
        return level().values;
    }

    //- What is written, probed and shown to function objects
    virtual const feScalarField& reported() const
    {
        return values();
    }

    //- Give a copy of its field the values that its patches have in OpenFOAM
    virtual void imposeGivenValues(feScalarField&) const
    {
    }

    //- From the old levels to the new time
    const feScalarField& extrapolated() const
    {
        return star_;
    }

    scalar rate() const
    {
        return rate_;
    }

    const feScalarField& known() const
    {
        return known_;
    }

    //- True if a momentumTerm follows it
    bool actsOnFlow() const
    {
        return actsOnFlow_;
    }

    //- The part of its field whose force a pressure holds, as a term has
    //  fitted it; null if there is none
    const feScalarField* restingPart() const
    {
        return restingPart_;
    }

    //- Keeps a reference
    void setRestingPart(const feScalarField& part)
    {
        restingPart_ = &part;
    }

    //- Of its first solve in the last step
    const linearSolver::performance& performance() const
    {
        return performance_;
    }

    //- The size of the field's variation, against which changes are judged
    scalar scale() const;

    //- That of the last step in time; negative if it is not known
    scalar localError() const;

    //- True if only rounding is left of that variation. A residual is measured
    //  against the variation, and then means nothing.
    bool isUniform() const;

    //- Take up a change of fvSolution or of the transport properties
    virtual void read()
    {
    }

    //- Its diffusivity over the viscosity, which sets how slowly it settles
    virtual scalar diffusionRatio() const
    {
        return 1;
    }

    //- True if its conditions may read the values in the cells
    virtual bool readsCells() const
    {
        return true;
    }

    //- The rate() that its last solve has used. In a steady run an equation may
    //  take a longer step than the flow.
    virtual scalar solvedRate() const
    {
        return rate_;
    }

    //- That of the last step, if the equation conserves its field
    virtual std::optional<flowBalance> balance() const
    {
        return {};
    }

    //- False if its field is to start afresh, whatever the restart data hold
    virtual bool restarts() const
    {
        return true;
    }
};

} // namespace Foam

#endif
