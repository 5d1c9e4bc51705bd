// SPDX-License-Identifier: GPL-3.0-or-later
//
// The viscosity of the case, in the forms that the equations need.
//
// The momentum equation takes any transportModel but Newtonian as a
// linearisedStress. The paper's pressure equation needs a continuous nu, so
// OpenFOAM's values in the cells are also carried to the vertices; as
// logarithms, which keeps nu positive and a spike at nuMax narrow.
//
// A model that reads more than the strain rate has no flowCurve. It is found
// out by its values in the cells, and from then on the continuous nu serves
// the momentum equation too. So it does with an eddyModel, whose nuEff comes
// to the elements as a cellDiffusivity.

#ifndef flowViscosity_H
#define flowViscosity_H

#include "linearisedStress.H"

namespace Foam
{

class flowViscosity
{
    const flowSpaces& spaces_;
    flowTransport& transport_;

    scalar mean_ = 0;
    feScalarField nodal_;

    //- For a viscosity that varies
    std::optional<flowCurve> curve_;
    std::optional<linearisedStress> inCells_;
    std::optional<linearisedStress> onOpenFaces_;
    std::optional<linearisedStress> onSlipFaces_;

    //- For an eddyModel, with the version of it that was taken last
    std::optional<cellDiffusivity> effective_;
    label version_ = -1;

    //- For one that does not vary
    const feDomain& openFaces_;
    quadratureScalarField constantOnOpenFaces_;
    scalarField rates_;
    scalarField errors_;

    //- What stands for a viscosity of zero, so that it can be divided by
    static constexpr scalar inviscid = 1e-30;

    void setConstant();
    void takeModel();
    void findMean();

    //- Evaluate the model in the cells, and carry it to the vertices
    void setNodal(const feVectorField& U);

    //- Give up the curve unless it has the model's values in the cells
    void checkCurve(const scalarField& strainRates, const scalarField& nu);

    void linearise(const feVectorField& U, bool last);

public:
    flowViscosity(
        const flowSpaces& spaces,
        const feDomain& openFaces,
        const feDomain& slipFaces,
        flowTransport& transport);

    bool isConstant() const
    {
        return transport_.isNewtonian() && eddies() == nullptr;
    }

    bool isZero() const
    {
        return isConstant() && mean_ <= inviscid;
    }

    //- True unless the stress is made linear again within a step
    bool isLinear() const
    {
        return isConstant() || eddies() != nullptr;
    }

    //- Null unless turbulenceProperties selects one
    const eddyModel* eddies() const
    {
        return transport_.eddies();
    }

    //- Only with such a model
    const cellDiffusivity& effective() const
    {
        return *effective_;
    }

    //- The factor of the transposed gradient in the stress
    scalar transposed() const
    {
        return isConstant() ? 0 : 1;
    }

    //- Make the stress linear about a guess, coming from a solution
    void update(const feVectorField& solution, const feVectorField& guess);

    //- Make it linear about the velocity that it has just given
    void improve(const feVectorField& U);

    //- The error that the linear stress leaves in the strain rate. In each
    //  element it is relative to the rate there, plus the mean rate in
    //  proportion to the element's speed: a plug has no rate of its own.
    scalar error(const feVectorField& U, const scalarField& speeds);

    //- Take up a change of the properties
    void read();

    const dictionary& properties() const
    {
        return transport_.properties();
    }

    //- The constant value, or the harmonic mean over the domain
    scalar mean() const
    {
        return mean_;
    }

    //- In an element: the stress over the strain rate, and its derivative
    scalar secant(const label element) const
    {
        return inCells_ ? inCells_->secant[element] : mean_;
    }

    scalar tangent(const label element) const
    {
        return inCells_ ? inCells_->tangent[element] : mean_;
    }

    //- What resists a divergence. Linear elements cannot make a plug rigid, and
    //  their stabilisation must not jump a millionfold as its edge moves.
    scalar againstDivergence(const label element) const
    {
        return spaces_.velocity.order() == 1 ? min(secant(element), 100 * mean_)
                                             : secant(element);
    }

    //- OpenFOAM's own field, with the eddy viscosity and without it
    tmp<volScalarField> cellValues() const
    {
        return eddies() != nullptr ? eddies()->nuEff() : molecular();
    }

    tmp<volScalarField> molecular() const
    {
        return transport_.nu();
    }

    //- At the vertices
    const feScalarField& nodal() const
    {
        return nodal_;
    }

    //- Only if nu varies
    const linearisedStress& inCells() const
    {
        return *inCells_;
    }

    const linearisedStress& onOpenFaces() const
    {
        return *onOpenFaces_;
    }

    //- At the points of the open faces
    const quadratureScalarField& nuOnOpenFaces() const
    {
        return onOpenFaces_ ? onOpenFaces_->nu() : constantOnOpenFaces_;
    }

    //- At a point of the slip faces
    template<class Point>
    fe::lanes onSlipFace(const Point& q) const
    {
        return onSlipFaces_ ? q(onSlipFaces_->nu()) : fe::broadcast(mean_);
    }
};

} // namespace Foam

#endif
