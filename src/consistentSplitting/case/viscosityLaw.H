// SPDX-License-Identifier: GPL-3.0-or-later
//
// One of OpenFOAM's viscosity models, fed with a finite-element gradient.
//
// The models take their strain rate from fvc::grad(U), which is first order at
// walls and on distorted cells. While they run, the scheme for that gradient
// is swapped for one that hands them the cell and face averages of ours.

#ifndef viscosityLaw_H
#define viscosityLaw_H

#include "caseFields.H"

namespace Foam
{

class singlePhaseTransportModel;

class viscosityLaw
{
    const flowSpaces& spaces_;
    volVectorField& U_;
    feDomain boundary_;
    volTensorField gradU_;
    std::unique_ptr<singlePhaseTransportModel> model_;

    void setGradient(const feVectorField& U);

public:
    viscosityLaw(const flowSpaces& spaces, caseFields& fields);
    ~viscosityLaw();

    //- The viscosity in the cells and on the patches
    tmp<volScalarField> operator()(const feVectorField& U);
};

} // namespace Foam

#endif
