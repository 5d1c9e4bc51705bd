// SPDX-License-Identifier: GPL-3.0-or-later
//
// A term of the momentum equation. It states its acceleration once, in add.
// The momentum equation, the pressure equation and the energy balance all take
// it from there. constant/feModels selects one by its type.

#ifndef momentumTerm_H
#define momentumTerm_H

#include "acceleration.H"
#include "coupledEquations.H"

namespace Foam
{

class momentumTerm
{
    bool followsFields_ = false;

protected:
    const flowParts flow_;

    //- The equation of a field that add reads. The two are then solved in turn
    //  until they agree.
    const coupledEquation& follow(const word& field, const dictionary& dict)
    {
        followsFields_ = true;
        return flow_.equations.follow(field, dict);
    }

    //- The highest speed of a velocity and of the boundaries. From rest, what
    //  viscosity carries across the domain.
    scalar speedScale(const feVectorField& U) const
    {
        return std::max(
            {maxOverRanks(U.localMaxMag()),
             flow_.boundaries.dirichlet().speed(),
             flow_.viscosity.mean() / flow_.spaces.diameter});
    }

public:
    //- What a term may do. The defaults suit any, and the others save work.
    struct abilities
    {
        bool force = true;
        bool drag = true;
        bool readsVelocity = true;

        //- Its drag depends on the velocity, and is then iterated on
        bool nonlinear = true;

        //- It has addPotential
        bool potential = false;
    };

    TypeName("momentumTerm");

    declareRunTimeSelectionTable(
        autoPtr,
        momentumTerm,
        dictionary,
        (const dictionary& dict, const flowParts& flow),
        (dict, flow));

    explicit momentumTerm(const flowParts& flow) : flow_(flow)
    {
    }

    virtual ~momentumTerm() = default;

    momentumTerm(const momentumTerm&) = delete;
    void operator=(const momentumTerm&) = delete;

    virtual abilities can() const
    {
        return {};
    }

    bool followsFields() const
    {
        return followsFields_;
    }

    //- Take up a change of the transport properties
    virtual void read()
    {
    }

    //- Add f - K u at a time, for an estimate of the velocity then
    virtual void add(
        acceleration& sum, scalar time, const feVectorField& U) = 0;

    //- Called before add, and again when followed fields have changed: a part
    //  of the force that add leaves out, as the pressure that holds it. That is
    //  exact, and psi does not scale it.
    virtual void addPotential(const feVectorField& /*U*/, feScalarField& /*p*/)
    {
    }

    //- Take from p what the pressure in the case's files does not have
    virtual void subtractHead(feScalarField& /*p*/) const
    {
    }

    //- For a term that follows fields: the drag in each
    //  element by which they will answer a change of the velocity. It only
    //  speeds the iterations, and is in local coordinates.
    virtual void addAnswer(UList<symmTensor>& /*drags*/) const
    {
    }
};

} // namespace Foam

#endif
