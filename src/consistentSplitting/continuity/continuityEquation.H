// SPDX-License-Identifier: GPL-3.0-or-later
//
// The continuity equation of a step. With d = <div u, q>, Taylor-Hood elements
// have d = 0. Equal-order ones add a stabilisingFlux.

#ifndef continuityEquation_H
#define continuityEquation_H

#include "stabilisingFlux.H"

namespace Foam
{

class continuityEquation
{
    const flowSpaces& spaces_;
    const flowBoundaries& boundaries_;

    //- -d for the old levels, as sum a_i u_i/c0; partial
    feScalarField old_;

    std::optional<stabilisingFlux> equalOrder_;

public:
    continuityEquation(
        const flowSpaces& spaces,
        const flowViscosity& viscosity,
        const momentumSources& sources,
        const flowBoundaries& boundaries);

    //- The tau of its stabilisingFlux in each element, or zero
    symmTensorField pressureFlux(const elementFlow& convecting) const;

    //- Start a step, from c0/dt and sum a_i u_i/dt. The flux may have no lag.
    void prepare(
        scalar rate,
        const feVectorField& oldU,
        const elementFlow& convecting,
        bool lags);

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
