// SPDX-License-Identifier: GPL-3.0-or-later
//
// Gravity in the approximation of Boussinesq:
//
//     f = rhok g,    rhok = 1 - beta (T - TRef),    p_rgh = p - rhok gh
//
// with gh = g.x - ghRef, from constant/g, constant/hRef and the transport
// properties. The part of T that depends on the height alone acts through its
// hydrostatic pressure, so a stratified fluid at rest feels no force at all.
//
// Along a periodic direction no pressure can hold the fluid. There the weight
// at TRef is left out, as if a mean pressure gradient held it.

#ifndef buoyancy_H
#define buoyancy_H

#include "heightProfile.H"
#include "momentumTerm.H"
#include "uniformDimensionedFields.H"

namespace Foam
{

class buoyancy : public momentumTerm
{
    const uniformDimensionedVectorField& g_;
    scalar beta_ = 0;
    scalar TRef_ = 0;
    const coupledEquation* T_;

    //- In local coordinates: g, and its part that a pressure can hold
    vector gravity_;
    vector held_;

    //- At the nodes: gh, and the part of T - TRef that depends on it
    scalarField gh_;
    feScalarField background_;
    std::optional<heightProfile> profile_;

    feVectorField force_;

    void findHeights();

    meshFollower follower_{
        flow_.spaces.mesh,
        [this]
        {
            flow_.stock.heat().findHeads();
            findHeights();
        }};

public:
    explicit buoyancy(const flowParts& flow);

    abilities can() const override
    {
        return {followsFields(), false, false, false, true};
    }

    void read() override;
    void addPotential(const feVectorField& U, feScalarField& p) override;
    void add(acceleration& sum, scalar, const feVectorField&) override;
    void subtractHead(feScalarField& p) const override;
    void addAnswer(UList<symmTensor>& drags) const override;
};

} // namespace Foam

#endif
