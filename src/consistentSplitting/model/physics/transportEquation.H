// SPDX-License-Identifier: GPL-3.0-or-later
//
// A scalar s that the flow carries:
//
//     ds/dt + a.grad s - div(D grad s) = source - sink s
//
// In this form a uniform s stays uniform, and with a carryingVelocity for a it
// is conserved too. streamlineWeights stabilises the equation, frontDiffusion
// keeps a front from overshooting, and rippleLimiter gives what is reported.
//
//   keyword         default  meaning
//   D                        a constant diffusivity, or else:
//   alphaD          1        its ratio to the viscosity,
//   alphaDt         1        and to the eddy viscosity
//   nut                      if nut, D is the eddy viscosity alone
//   fvOptions                sources
//   initial                  an expression for s in the first time folder
//   source                   an expression for a source
//   schemesField    s        its entry among the solvers of fvSolution
//   resetOnStartUp  no       start from zero

#ifndef transportEquation_H
#define transportEquation_H

#include "coupledEquation.H"
#include "feOperator.H"
#include "frontDiffusion.H"
#include "rippleLimiter.H"
#include "scalarSources.H"
#include "transportBoundaries.H"

namespace Foam
{

class transportEquation : public coupledEquation
{
public:
    struct settings
    {
        //- D is the first, plus the others times nu and times nut
        scalar constant = 0;
        scalar ofViscosity = 0;
        scalar ofEddies = 0;

        //- Its own fvOptions, and those of the case's file that act on it
        dictionary options;
        std::vector<fv::option*> ofCase;

        std::optional<nodalExpression> initial;
        std::optional<nodalExpression> source;
        word solverName;
        bool reset = false;
    };

protected:
    settings settings_;

private:
    carryingVelocity& carrier_;
    transportBoundaries boundaries_;
    scalarSources options_;
    streamlineWeights upwind_;
    localMeans means_;
    frontDiffusion fronts_;
    rippleLimiter ripples_;

    //- The equation is rate s + ... = known
    scalar rate_ = 0;
    feScalarField known_;

    //- What a mesh that moves adds to those
    std::optional<changingVolumes> volumes_;

    //- The solver sees the field less this, so that a T near 300 loses no
    //  digits
    scalar base_ = 0;

    //- That of the last build of the solver's weights
    scalar stiffest_ = 0;

    pointField positions_;
    feScalarField nodalSource_;

    //- For each element
    scalarField sources_;
    scalarField sinks_;
    scalarField taus_;
    scalarField work_;

    //- Their 1/tau
    scalarField crossings_;

    //- The values that the sources draw towards, and with them the boundaries
    valueRange drawnTo_;
    valueRange range_;

    feScalarField nodalD_;

    //- With an eddyModel, D comes from the cells
    std::optional<cellDiffusivity> cellD_;

    quadratureScalarField D_;
    elementScalarField reaction_;
    elementScalarField tau_;
    elementScalarField source_;
    elementScalarField diffusion_;

    //- The factor on known that a localInertia asks for
    elementScalarField knownShare_;

    feScalarField rhs_;
    const feConstraints noConstraints_;
    feOperator<feScalarField> A_;
    linearSolver solver_;

    //- False until the boundaries have their terms for the present level
    bool hasTerms_ = false;

    bool hasWarned_ = false;

    meshFollower follower_{
        flow_.spaces.mesh,
        [this]
        {
            if (!positions_.empty())
            {
                positions_ = flow_.spaces.velocity.positions();
            }
        }};

    std::unique_ptr<matrixSource> makeLikeness() const;
    solverControls controls() const;

    scalar inertia(label element) const;
    void setRate();
    void setDiffusivity();
    void setSources();
    void updateBoundaries(patchMoment moment);
    void assemble(const feVectorField& U);

    //- The part of that which depends on the time scheme
    void assembleStep();

    //- Also the uniform rise of the field at which nothing would be left
    flowBalance findBalance(scalar& rise) const;

    //- The unit of an overshoot
    scalar boundsWidth() const;

    //- Widen the bounds to the field, as far as a range explains it, and return
    //  how far the field passes them
    scalar findOvershoot(valueRange before, const valueRange& range);

    //- A rough solve makes the reduction of its controls, and no more
    const linearSolver::performance& solveOnce(bool roughly);

    //- As often as the bounds need
    linearSolver::performance solveAssembled(bool roughly);

    //- Smooth a field that has no step behind it until it keeps its bounds. The
    //  integral over each element gains a given amount.
    void smoothStart(const scalarField& gains);

    void forget() override;
    void finish() override;
    void takeCells() override;
    void resume() override;
    void prepare() override;
    linearSolver::performance solve(const feVectorField& U) override;
    linearSolver::performance estimate(const feVectorField& U) override;
    std::optional<linearSolver::performance> refine() override;

protected:
    //- The part of D that an eddyModel makes
    virtual tmp<volScalarField> eddyDiffusivity();

    //- A field that stands in the registry while the conditions are updated
    virtual tmp<volScalarField> forConditions()
    {
        return {};
    }

    //- For a derived class: add to the source and the sink in each cell of the
    //  polyMesh. The cells of this field hold its extrapolation.
    virtual void addSources(scalarField& /*source*/, scalarField& /*sink*/)
    {
    }

    transportEquation(
        const word& field,
        const dictionary& dict,
        const flowParts& flow,
        settings given);

public:
    TypeName("feScalarTransport");

    transportEquation(
        const word& field, const dictionary& dict, const flowParts& flow);

    void read() override;

    scalar diffusionRatio() const override;
    bool readsCells() const override;

    const feScalarField& reported() const override
    {
        return ripples_.limited();
    }

    void imposeGivenValues(feScalarField& s) const override
    {
        boundaries_.imposeValues(s);
    }

    scalar solvedRate() const override
    {
        return rate_;
    }

    std::optional<flowBalance> balance() const override;

    bool restarts() const override
    {
        return !settings_.reset;
    }

    //- What diffusion brings in through each boundary face of the polyMesh. All
    //  ranks must call.
    scalarField inflow();
};

} // namespace Foam

#endif
