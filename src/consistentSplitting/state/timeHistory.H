// SPDX-License-Identifier: GPL-3.0-or-later
//
// The solution at the latest times, and what a step takes from it.
//
// The paper writes BDF as (c0 u - sum a_i u_i)/dt.

#ifndef timeHistory_H
#define timeHistory_H

#include "fieldHistory.H"
#include "flowSpaces.H"

#include <vector>

namespace Foam
{

//- The field of a coupledEquation at one time
struct carriedLevel
{
    feScalarField values;

    //- The levels that it has, with this one. It may be younger than the flow.
    label nKnown = 1;

    //- That of the step that led here. It may differ from that of U.
    label order = 1;

    //- The range of its data so far
    scalar low = 0;
    scalar high = 0;
};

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
    feScalarField lerayTerm;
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

    std::vector<carriedLevel> carried;

    //- The step that led here, and its order
    scalar deltaT = 0;
    label order = 0;

    explicit timeLevel(const flowSpaces& spaces)
        : U(spaces.velocity), p(spaces.pressure), offset(p), lerayTerm(p),
          pStar(p), reported(p)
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

class timeHistory : public fieldHistory<timeLevel>
{
    const schemeControls& controls_;

    //- The highest BDF order that a field may have in the newest step
    label fullOrder_ = 1;

    //- That of p* for the newest level
    label pressureOrder_ = 1;

    //- The levels that the offset is then extrapolated from
    label offsetLevels_ = 1;

    //- Set both. p* gets the order up to which each was clearly better for the
    //  last step than the one below.
    void chooseOrders(label most);

    //- For the line through the last level and an older one. Through one that
    //  is two steps older, it does not magnify what alternates.
    bdfWeights::list gentleWeights(label far) const;

public:
    timeHistory(const flowSpaces& spaces, const schemeControls& controls);

    //- Add a field to each level, and return its index among the carried ones
    label carry(const feSpace& space);

    carriedLevel& carried(const label index, const label i)
    {
        return levels_[i]->carried[index];
    }

    //- Keep one level, at rest
    void clear();

    //- Open a new level. Its order falls to what the known levels allow.
    void extend(scalar deltaT, label bdfOrder);

    label fullOrder() const
    {
        return fullOrder_;
    }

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

    //- Set the newest offset to the one that the older levels lead to
    void extrapolateOffset();

    //- The root mean square over the nodes of the last step's local error, from
    //  the distance to its guess. Negative if too few levels are known.
    scalar localError() const;
};

} // namespace Foam

#endif
