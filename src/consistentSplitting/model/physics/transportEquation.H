// SPDX-License-Identifier: GPL-3.0-or-later
//
// A scalar s that the flow carries with the velocity a, which is u less that of
// an MRF zone:
//
//     ds/dt + a.grad s - div(D grad s) = source - sink s
//
// In this form a uniform s stays uniform. The elements' velocity has a little
// divergence, so <a.grad s, 1> is not quite the flux through the boundary. A
// term of rank one gives the difference back where it arises, and with it the
// integral of s is conserved. streamlineWeights stabilises the equation, and
// boundLimiter cuts off what a front still overshoots.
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

#include "boundLimiter.H"
#include "coupledEquation.H"
#include "feOperator.H"
#include "scalarSources.H"
#include "streamlineWeights.H"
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

        dictionary options;
        std::optional<nodalExpression> initial;
        std::optional<nodalExpression> source;
        word solverName;
        bool reset = false;
    };

protected:
    settings settings_;

private:
    transportBoundaries boundaries_;
    scalarSources options_;
    streamlineWeights upwind_;
    boundLimiter limiter_;

    //- The equation is rate s + ... = known
    scalar rate_ = 0;
    feScalarField known_;

    //- That of the last build of the solver's weights
    scalar stiffest_ = 0;

    pointField positions_;
    feScalarField nodalSource_;

    //- For each element
    scalarField sources_;
    scalarField sinks_;
    scalarField taus_;
    scalarField work_;

    //- The values that the sources draw towards, and with them the boundaries
    valueRange drawnTo_;
    valueRange range_;

    feVectorField U_;
    feScalarField nodalD_;

    //- With an eddyModel, D comes from the cells
    std::optional<cellDiffusivity> cellD_;

    quadratureVectorField a_;
    quadratureScalarField D_;
    elementScalarField reaction_;
    elementScalarField tau_;
    elementScalarField source_;
    elementScalarField diffusion_;

    //- The factor on known that a localInertia asks for
    elementScalarField knownShare_;

    //- What convection fails to conserve is lost.s, and is given back as
    //  <shares, v>. Both are partial.
    feScalarField lost_;
    feScalarField shares_;

    feScalarField rhs_;
    feOperator<feScalarField> A_;
    linearSolver solver_;

    //- What the limiter took from the last solution. The next guess gets it
    //  back, or its residual would never fall.
    feScalarField cut_;

    //- Of the last solution, before the limiter; partial
    feScalarField residual_;
    bool hasResidual_ = false;

    std::unique_ptr<matrixSource> makeLikeness() const;
    solverControls controls() const;

    scalar inertia(label element) const;
    void setRate();
    void setDiffusivity();
    void setSources();
    void setConservation();

    void assemble(const feVectorField& U);
    void findResidual();

    //- Widen the bounds to the field, as far as a range explains it
    void widenBounds(valueRange range);

    //- A rough solve makes the reduction of its controls, and no more
    linearSolver::performance solveAssembled(bool roughly);

    void takeCells() override;
    void resume() override;
    void prepare() override;
    linearSolver::performance solve(const feVectorField& U) override;
    linearSolver::performance estimate(const feVectorField& U) override;
    std::optional<linearSolver::performance> refine() override;

protected:
    //- The part of D that an eddyModel makes
    virtual tmp<volScalarField> eddyDiffusivity();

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

    scalar solvedRate() const override
    {
        return rate_;
    }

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
