// SPDX-License-Identifier: GPL-3.0-or-later
//
// The solution at the latest times, and what a step takes from it.
//
// BDF of order k with any steps is the slope at the new time of the polynomial
// through the new level and k old ones. Write it as (c0 u - sum a_i u_i)/dt.

#ifndef timeHistory_H
#define timeHistory_H

#include "flowSpaces.H"

#include <vector>

namespace Foam
{

struct timeLevel
{
    feVectorField U;

    //- The paper's p: the pressure equation solves for psi p
    feScalarField p;

    scalar psi = 1;

    //- The step that led to this level
    scalar deltaT = 0;

    explicit timeLevel(const flowSpaces& spaces)
        : U(spaces.velocity), p(spaces.pressure)
    {
    }
};

//- The known parts of a step
struct extrapolation
{
    scalar deltaT = 0;

    //- c0/dt
    scalar rate = 0;

    //- sum a_i u_i/dt
    feVectorField oldU;

    //- sum a_i psi_i/c0
    scalar psiHat = 1;

    //- u* and p*
    feVectorField U;
    feScalarField p;

    explicit extrapolation(const flowSpaces& spaces)
        : oldU(spaces.velocity), U(spaces.velocity), p(spaces.pressure)
    {
    }
};

class timeHistory
{
public:
    //- The most old levels that a step reads
    static constexpr label maxOld = 4;

    using weights = FixedList<scalar, maxOld>;

private:
    //- The newest first
    std::vector<std::unique_ptr<timeLevel>> levels_;

    label nKnown_ = 1;

    //- Weights of the n latest old levels in the value at the new time
    weights valueWeights(label n) const;

    //- The time from old level i to the new one
    scalar age(label i) const;

public:
    timeHistory(const flowSpaces& spaces, const schemeControls& controls);

    label nKnown() const
    {
        return nKnown_;
    }

    //- Level 0 is the newest
    const timeLevel& operator[](const label i) const
    {
        return *levels_[i];
    }

    timeLevel& newest()
    {
        return *levels_[0];
    }

    //- Open a new level, with a guess for its velocity, and extrapolate to it.
    //  The orders fall to what the known levels allow.
    void extend(
        scalar deltaT, label bdfOrder, label pressureOrder, extrapolation& star);

    //- The velocity for an explicit viscosity at the new level. It follows the
    //  line through levels n and n - 2, which is stable for power laws of
    //  index 0 to 2; the line through n and n - 1 fails above 4/3.
    void extrapolateGently(feVectorField& U) const;
};

} // namespace Foam

#endif
