// SPDX-License-Identifier: GPL-3.0-or-later
//
// The equation for T of the Boussinesq solvers. Its diffusivity is nu/Pr, its
// fvOptions are those for scalars in the case's file, and its expressions are
// initialT and sourceT in constant/flowExpressions.

#ifndef heatEquation_H
#define heatEquation_H

#include "transportEquation.H"

namespace Foam
{

class heatEquation : public transportEquation
{
    //- That of the eddyModel which alphat is for
    label version_ = -1;

    tmp<volScalarField> eddyDiffusivity() override;

    //- alphaEff
    tmp<volScalarField> forConditions() override;

public:
    explicit heatEquation(const flowParts& flow);

    void read() override;
};

} // namespace Foam

#endif
