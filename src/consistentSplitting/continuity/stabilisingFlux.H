// SPDX-License-Identifier: GPL-3.0-or-later
//
// Equal-order elements would leave the pressure undetermined by
// d = <div u, q> = 0. As in the interpolation of Rhie and Chow, a flux
// -tau (grad p - g) joins the velocity, where g is grad p averaged at the
// nodes. It vanishes for a linear pressure. The flux has inertia, with a time T
// of its own at each node:
//
//     T dd/dt + d = -<tau (grad p - g), grad q>
//
// So the pressure stays stable at a small step, and a settled flow does not
// depend on the step. tau is a tensor, since the roughest pressure along a flat
// cell is far smoother than the one across it.
//
// The pressure has a kink at the edge of a zone of fvOptions, which would drive
// a flux. So their force f - K u is first taken from grad p.

#ifndef stabilisingFlux_H
#define stabilisingFlux_H

#include "elementFlow.H"
#include "flowBoundaries.H"
#include "flowViscosity.H"
#include "momentumSources.H"

namespace Foam
{

class stabilisingFlux
{
    const flowSpaces& spaces_;
    const flowViscosity& viscosity_;
    const momentumSources& sources_;

    //- Times nu, the drag that walls put on a flow along each element. It is
    //  empty if no element is flat.
    scalarField wallDrag_;

    elementTensorField tau_;

    //- About its largest value, which weights g, and the integral of that
    elementScalarField size_;
    feScalarField lumpedSize_;

    //- 1/(1 + T c0/dt): how far d comes to its balance in a step
    feScalarField response_;

    //- That f, if there are any fvOptions
    std::optional<elementVectorField> force_;
    std::optional<elementTensorField> drag_;

    feVectorField g_;
    feScalarField term_;

    //- Set the term, for a function gradientOf(q, fields...)
    template<class Gradient, class... Fields>
    void findTerm(const Gradient& gradientOf, const Fields&... fields);

public:
    stabilisingFlux(
        const flowSpaces& spaces,
        const flowViscosity& viscosity,
        const momentumSources& sources,
        const flowBoundaries& boundaries);

    symmTensor tauIn(label element, const elementFlow& convecting) const;

    //- Start a step, from c0/dt and u*
    void prepare(scalar rate, const elementFlow& convecting);

    const feScalarField& response() const
    {
        return response_;
    }

    //- Add its inflow to a partial field. old is -d for the old levels.
    void addTo(
        feScalarField& imbalance,
        const feVectorField& U,
        const feScalarField& p,
        const feScalarField& old);
};

} // namespace Foam

#endif
