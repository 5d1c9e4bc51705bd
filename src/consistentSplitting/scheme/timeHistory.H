// SPDX-License-Identifier: GPL-3.0-or-later
//
// The solution at the latest times, and what a step takes from it.
//
// The paper writes BDF as (c0 u - sum a_i u_i)/dt.

#ifndef timeHistory_H
#define timeHistory_H

#include "bdfWeights.H"
#include "flowSpaces.H"

#include <vector>

namespace Foam
{

struct timeLevel
{
    feVectorField U;

    //- The paper's p: the pressure equation solves for psi p
    feScalarField p;

    //- What continuity adds to psi p. The next step takes it as it is, or
    //  extrapolates it too.
    feScalarField offset;
    bool extrapolatesOffset = false;

    //- The Leray term of the step that led here, and its whole p*
    feScalarField phi;
    feScalarField pStar;

    //- The pressure that is reported, without its level
    feScalarField reported;

    //- False if the step has iterated on its convecting velocity
    bool extrapolatedU = true;

    //- After and before its relaxation
    scalar psi = 1;
    scalar solvedPsi = 1;

    //- That of a meanVelocityForce
    scalar meanGradient = 0;

    //- The step that led here, and its order
    scalar deltaT = 0;
    label order = 0;

    explicit timeLevel(const flowSpaces& spaces)
        : U(spaces.velocity), p(spaces.pressure), offset(p), phi(p), pStar(p),
          reported(p)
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
    const schemeControls& controls_;

    //- The newest first
    std::vector<std::unique_ptr<timeLevel>> levels_;

    label nKnown_ = 1;

    //- That of p* for the newest level
    label pressureOrder_ = 1;

    //- Of the n latest old levels, for the newest time
    bdfWeights weights(label n) const;

    template<class Member>
    void combine(
        Member member, const bdfWeights::list& w, label n, feField& sum) const;

    //- The order up to which each was clearly better for the last step's p*
    // than
    //  the one below
    label smoothPressureOrder(label most) const;

public:
    timeHistory(const flowSpaces& spaces, const schemeControls& controls);

    label nKnown() const
    {
        return nKnown_;
    }

    //- The number of levels that the next step can make use of
    label nUseful() const
    {
        return label(levels_.size()) - 1;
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

    //- Declare some levels known, for the caller to fill
    timeLevel& restore(label i);

    //- Keep one level, at rest
    void clear();

    //- Open a new level. Its order falls to what the known levels allow.
    void extend(scalar deltaT, label bdfOrder);

    void retract();

    void extrapolate(extrapolation& star);

    //- The cosine between the changes of U that led to level i and to the one
    //  before; zero if they are not known
    scalar alignment(label i) const;

    //- Draw u* and p* back to the last level, as far as the last two changes
    //  of U have different directions. Steps that resolve a flow do not, and
    //  then it returns false.
    bool dampExtrapolation(extrapolation& star) const;

    //- Fill the new level with a guess, one order better for the velocity
    void guess();

    //- The velocity for an explicit drag. It follows the line through levels
    //  n and n - 2, which is stable for a drag up to the square of the speed;
    //  the line through n and n - 1 fails above a power of 4/3.
    void extrapolateGently(feVectorField& U) const;

    //- The root mean square over the nodes of the last step's local error, from
    //  the distance to its guess. Negative if too few levels are known.
    scalar localError() const;
};

} // namespace Foam

#endif
