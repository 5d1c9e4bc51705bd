// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the conditions of an open patch add to its traction at one point, for a
// convecting velocity a. Each term is what OpenFOAM's condition does to the
// first cell, as that grows thin. docs/method.md lists them.

#ifndef openRule_H
#define openRule_H

#include "tensor.H"

namespace Foam
{

//- What is known at a point of an open patch, in local coordinates
struct openPoint
{
    vector normal;

    //- The thickness of the layer that belongs to the boundary's nodes
    scalar layer;

    scalar nu;
    vector convecting;

    //- The last level's velocity, c0/dt, and sum a_i u_i/dt
    vector last;
    scalar rate;
    vector old;

    //- The gradient and the value that U prescribes
    vector gradient;
    vector given;

    //- The velocity of a single frame, if the rule is absolute
    vector frame;

    //- That of a mesh that moves
    vector mesh = vector::zero;
};

//- The traction known - drag & u + ofSlope & du/dn
struct linearTraction
{
    vector known = vector::zero;
    tensor drag = tensor::zero;
    tensor ofSlope = tensor::zero;

    //- Draw some directions of u towards a target
    void draw(const tensor& factor, const vector& target)
    {
        drag += factor;
        known += factor & target;
    }
};

struct openRule
{
    //- What the condition of U prescribes where fluid enters
    enum class inflowType
    {
        gradient,
        tangential,
        whole,

        //- Its value, wherever that points inwards
        imposed
    };

    //- And where it leaves
    enum class outflowType
    {
        gradient,
        tangential,
        advected,
        whole
    };

    enum class pressureType
    {
        given,

        //- Less the dynamic pressure where fluid enters
        total,

        //- Only in the mean over the patch, with the shape that it has inside
        mean,

        //- Not at all. Unless another holds the level, such patches share a
        //  mean of zero.
        none
    };

    inflowType inflow = inflowType::gradient;
    outflowType outflow = outflowType::gradient;
    pressureType pressure = pressureType::given;

    //- True if p has no normal gradient where fluid enters, or where it leaves
    bool freePressureAtInflow = false;
    bool freePressureAtOutflow = false;

    //- True if the dynamic pressure is that of the absolute velocity, in a
    //  single frame
    bool absolute = false;

    //- True if it is that of the normal velocity alone
    bool entrains = false;

    //- 1/lInf and fieldInf of advective
    scalar relaxation = 0;
    vector farValue = vector::zero;

    //- False if its pressure is the one inside wherever fluid leaves
    bool holdsLevel() const
    {
        return pressure != pressureType::none && !freePressureAtOutflow;
    }

    //- From zero where fluid leaves to one where it enters
    static scalar entering(const vector& a, const vector& normal);

    //- holdsGradient asks for the term that steadies an inflow through a
    //  given gradient
    linearTraction traction(const openPoint& at, bool holdsGradient) const;

    //- For the log
    std::string description() const;
};

} // namespace Foam

#endif
