// SPDX-License-Identifier: GPL-3.0-or-later
//
// The forces on the relative velocity in the frame of constant/SRFProperties:
//
//     -2 Omega x u + Omega^2 r,    r from the axis
//
// A linear pressure cannot hold the second exactly. So the pressure W^2 r^2/2
// of the fluid's mean absolute spin W is a potential, and (Omega^2 - W^2) r
// remains. Fluid at rest in the frame then stays so, and so does fluid at rest
// outside it.

#ifndef frameForces_H
#define frameForces_H

#include "momentumTerm.H"

namespace Foam
{

class frameForces : public momentumTerm
{
    pointField positions_;
    feScalarField volumes_;
    feVectorField force_;
    scalar largest_ = 0;

public:
    explicit frameForces(const flowParts& flow);

    abilities can() const override
    {
        return {true, true, false, false, true};
    }

    void addPotential(const feVectorField& U, feScalarField& p) override;

    void add(acceleration& sum, scalar, const feVectorField&) override;
};

} // namespace Foam

#endif
