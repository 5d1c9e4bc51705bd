// SPDX-License-Identifier: GPL-3.0-or-later
//
// The relaxation of a steady run with a turbulence model: a rate K in each
// element that joins c0/dt, as if the element had a pseudo-step of its own.
//
// The model needs hundreds of iterations under its own relaxation factors, so
// those of the flow must be cheap. As in SIMPLEC, this rate makes one momentum
// solve and one correction enough for each. It is zero in any other run.
//
// No solve follows the correction, so its change of the velocity is kept here,
// and the next iteration starts from the sum. Without it in u*, waves would
// grow along a boundary layer: the velocity across flat cells would lag.

#ifndef localInertia_H
#define localInertia_H

#include "frameZones.H"
#include "quadratureField.H"

namespace Foam
{

class localInertia
{
    const flowSpaces& spaces_;
    const frameZones& zones_;
    scalarField rates_;
    label version_ = 0;

    //- At the points of the cells. It jumps between elements.
    std::optional<quadratureVectorField> change_;

public:
    localInertia(const flowSpaces& spaces, const frameZones& zones)
        : spaces_(spaces), zones_(zones), rates_(spaces.mesh.nElements(), Zero)
    {
    }

    //- Follow a flow, once a rate is well off. speed is the largest of the flow
    //  and of its boundaries, and rate is c0/dt.
    void update(const feVectorField& U, scalar speed, scalar rate);

    //- Keep -M grad dp, for a mobility M in each element
    void keepCorrection(
        const feScalarField& dp, const std::function<tensor(label)>& M);

    //- That, if there is one
    const quadratureVectorField* change() const
    {
        return change_ ? &*change_ : nullptr;
    }

    //- It changes whenever the rates do
    label version() const
    {
        return version_;
    }

    //- That of a field which acts on the flow. A closed room at the flow's own
    //  rate would take thousands of iterations to warm up.
    scalar ofCoupled(const label element) const
    {
        constexpr scalar share = 0.2;
        return share * rates_[element];
    }

    scalar operator[](const label element) const
    {
        return rates_[element];
    }
};

} // namespace Foam

#endif
