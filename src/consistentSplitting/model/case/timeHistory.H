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

    //- What continuity adds to psi p
    feScalarField offset;

    //- The Leray term of the step that led here, and its whole p*
    feScalarField lerayTerm;
    feScalarField pStar;

    //- The pressure that is reported, without its level
    feScalarField reported;

    //- For equal-order elements: the -<div U, q> that their stabilising flux
    //  makes up for
    feScalarField flux;

    //- What U leaves of the continuity equation, as a partial field, and the
    //  potential of the velocity that would remove it. A restart leaves them
    //  unknown, but for the first on a mesh that moves: only the level's own
    //  mesh can give that.
    feScalarField imbalance;
    feScalarField potential;
    bool hasCorrection = false;

    //- That of the nodes, if the mesh moves
    std::optional<feVectorField> displacement;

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
          pStar(p), reported(p), flux(p), imbalance(p), potential(p)
    {
        if (spaces.motion)
        {
            displacement = U;
        }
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

    //- How far that step may lean on the third order, from zero to one
    scalar third_ = 0;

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
    void extend(scalar deltaT, label bdfOrder, scalar third = 0);

    scalar third() const
    {
        return third_;
    }

    label fullOrder() const
    {
        return fullOrder_;
    }

    void restoreOrders(const label fullOrder, const scalar third)
    {
        fullOrder_ = fullOrder;
        third_ = third;
    }

    //- Those of a field's step of some order, from its old levels. Where BDF3
    //  has fallen back, the slope leans from BDF2 towards BDF3. That is
    //  A-stable, and their damping and growth of a wave nearly cancel in it.
    bdfWeights stepWeights(label order, label nOld) const;

    void extrapolate(extrapolation& star);

    //- True if the old levels of the step have their imbalance and potential
    bool knowsCorrections() const;
    void forgetCorrections();

    //- sum a_i f_i/c0, for a field f of the levels
    void average(feScalarField timeLevel::*field, feScalarField& sum) const;

    //- The cosine between the changes of U that led to level i and to the one
    //  before; zero if they are not known
    scalar alignment(label i) const;

    //- Draw p* back to the last level, but for a share
    void dampPressure(extrapolation& star, scalar kept) const;

    //- Fill the new level with a guess, from some old levels of U
    void guess(label nLevels);

    //- The velocity for an explicit drag or a coefficient. It follows the line
    //  through levels n and n - 2, which is stable for a drag up to the square
    //  of the speed; the line through n and n - 1 fails above a power of 4/3.
    void extrapolateGently(feVectorField& U) const;

    //- Set the newest offset to the one that the older levels lead to
    void extrapolateOffset();

    //- The root mean square over the nodes of the last step's local error in a
    //  field, from the distance to its extrapolation. Negative if too few
    //  levels are known.
    scalar localError(
        const std::function<const feField&(const timeLevel&)>& field,
        label order,
        label nLevels) const;
};

} // namespace Foam

#endif
