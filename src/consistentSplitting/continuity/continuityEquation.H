// SPDX-License-Identifier: GPL-3.0-or-later
//
// The continuity equation of a step. With d = <div u, q>, Taylor-Hood elements
// have d = 0.
//
// Equal-order elements would leave the pressure undetermined by that. As in the
// interpolation of Rhie and Chow, a flux -tau (grad p - g) joins the velocity,
// where g is grad p averaged at the nodes. It vanishes for a linear pressure.
// The flux has inertia, with a time T of its own at each node:
//
//     T dd/dt + d = -<tau (grad p - g), grad q>
//
// So the pressure stays stable at a small step, and a settled flow does not
// depend on the step.

#ifndef continuityEquation_H
#define continuityEquation_H

#include "elementFlow.H"
#include "flowBoundaries.H"
#include "flowViscosity.H"
#include "momentumSources.H"

namespace Foam
{

class continuityEquation
{
    const flowSpaces& spaces_;
    const flowViscosity& viscosity_;
    const momentumSources& sources_;
    const flowBoundaries& boundaries_;

    //- -d for the old levels, as sum a_i u_i/c0; partial
    feScalarField old_;

    struct stabilisation
    {
        scalarField values;
        elementScalarField tau;

        //- The lumped integral of tau
        feScalarField lumpedTau;

        //- 1/(1 + T c0/dt): how far d comes to its balance in a step
        feScalarField response;

        feVectorField g;
        feScalarField term;

        explicit stabilisation(const flowSpaces& spaces);
    };

    std::optional<stabilisation> equalOrder_;

    void setStabilisation(scalar rate, const elementFlow& convecting);
    void addStabilisation(const feScalarField& p, feScalarField& imbalance);

public:
    continuityEquation(
        const flowSpaces& spaces,
        const flowViscosity& viscosity,
        const momentumSources& sources,
        const flowBoundaries& boundaries);

    //- Start a step, from c0/dt and sum a_i u_i/dt
    void prepare(
        scalar rate, const feVectorField& oldU, const elementFlow& convecting);

    //- The imbalance of the old levels that the step is to remove; partial
    void findOldImbalance(feScalarField& imbalance) const;

    //- The residual, as a net inflow to each node. The owners have all of it.
    void findImbalance(
        const feVectorField& U,
        const feScalarField& p,
        feScalarField& imbalance);
};

} // namespace Foam

#endif
