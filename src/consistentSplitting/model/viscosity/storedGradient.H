// SPDX-License-Identifier: GPL-3.0-or-later
//
// Hands the finite-element gradient of U to code that calls fvc::grad(U).
//
// OpenFOAM's viscosity models take their strain rate from that call, which is
// first order at walls and on distorted cells. While they run, a gradientLoan
// gives them the cell and face averages of our gradient.

#ifndef storedGradient_H
#define storedGradient_H

#include "caseFields.H"

#include <functional>

namespace Foam
{

class storedGradient
{
    const flowSpaces& spaces_;
    volVectorField& U_;
    const tensor ofFrame_;
    feDomain boundary_;
    volTensorField gradU_;

public:
    //- For the absolute velocity
    storedGradient(const flowSpaces& spaces, caseFields& fields);

    //- From the velocity that is solved for
    void set(const feVectorField& U);

    volTensorField& field()
    {
        return gradU_;
    }

    //- In each cell, as OpenFOAM's models define it
    tmp<scalarField> strainRates() const;

    //- Make a call during which fvc::grad(U) gives the stored gradient
    void withGradient(const std::function<void()>& call);

    //- The same, but with simple shear at some rates in the first cells
    void withShear(
        const UList<scalar>& rates, const std::function<void()>& call);
};

} // namespace Foam

#endif
