// SPDX-License-Identifier: GPL-3.0-or-later
//
// The rigid bodies of one of OpenFOAM's motion solvers, as the flow sees them.
// They move with the accelerations a that they are given, and say which
// accelerations A some loads would give them.
//
// The time scheme is Newmark's, as Wood, Bossak and Zienkiewicz (1980) damp it:
//
//     (1 - alpha) a + alpha a0 = A
//     v = v0 + dt ((1 - gamma) a0 + gamma a)
//     x = x0 + dt v0 + dt^2 ((1/2 - beta) a0 + beta a)
//
// That is of second order. The fluid sees only x, so in the trapezoidal rule
// nothing would damp a v that alternates, and a light body's would.
//
// The classes that derive from this are in libfeRigidBodies. That needs much of
// OpenFOAM, so it is loaded only for a case that has such bodies.

#ifndef freeBodies_H
#define freeBodies_H

#include "Pair.H"
#include "dictionary.H"
#include "scalarField.H"
#include "wordRes.H"

#include <vector>

namespace Foam
{

class freeBodies
{
    static std::vector<freeBodies*> all_;

public:
    //- Per unit density, with the moment about the origin
    struct load
    {
        vector force = vector::zero;
        vector moment = vector::zero;
    };

    //- With these, what alternates is halved in each step
    static constexpr scalar alpha = -1.0 / 3;
    static constexpr scalar gamma = 0.5 - alpha;
    static constexpr scalar beta = (1 - alpha) * (1 - alpha) / 4;

    //- Those of each body
    std::vector<wordRes> patches;

    //- For the end of the next move; empty for those of the last step
    scalarField trial;

    //- False until a step has found accelerations. The first takes its own
    //  throughout, as the fluid's share of those at its start is not known.
    bool hasStepped = false;

    freeBodies();
    freeBodies(const freeBodies&) = delete;
    void operator=(const freeBodies&) = delete;
    virtual ~freeBodies();

    static const std::vector<freeBodies*>& all()
    {
        return all_;
    }

    //- What a step adds to a velocity, in its mean and at its end
    template<class Type>
    Pair<Type> gains(const Type& a0, const Type& a, const scalar deltaT) const
    {
        const Type& first = hasStepped ? a0 : a;
        return {
            Type(deltaT * ((0.5 - beta) * first + beta * a)),
            Type(deltaT * ((1 - gamma) * first + gamma * a))};
    }

    //- One for each degree of freedom, as the bodies are now
    virtual scalarField accelerations() const = 0;

    //- The acceleration of a wall for a unit of each, on bodies of some radius
    virtual scalarField reaches(scalar radius) const = 0;

    //- With a load on each body, and their weights and restraints. Only the
    //  master knows those.
    virtual scalarField answer(const std::vector<load>& loads) = 0;

    //- Let the next moves start from where the bodies are
    virtual void accept() = 0;

    //- Go back to there
    virtual void rewind() = 0;
};

} // namespace Foam

#endif
