// SPDX-License-Identifier: GPL-3.0-or-later
//
// Holds a scalar within the range of its data, at the nodes and in the means
// over the elements, and keeps its integral.
//
// What is cut off at a bound is owed to the elements around. Those pay it to
// their nodes in proportion to (s - low)(high - s), so to the front that has
// overshot, and pass on what they have no room for. A field that is within its
// bounds is left as it is, so a smooth one keeps its order.

#ifndef boundLimiter_H
#define boundLimiter_H

#include "flowSpaces.H"

namespace Foam
{

class boundLimiter
{
    const feSpace& space_;

    //- The integral of each shape function, the number of elements at its node,
    //  and one if the node is free
    feScalarField masses_;
    feScalarField counts_;
    feScalarField free_;

    //- An element whose mean may lie outside the range of its nodes, as on a
    //  quadratic tetrahedron
    struct overshooter
    {
        label element;
        scalarList weights;
    };

    std::vector<overshooter> overshooters_;

    //- What the field still lacks, in each element
    scalarField debts_;

    feScalarField rooms_;
    feScalarField work_;
    feField cuts_;

    //- Add what it takes from the field to the debts
    void clip(feScalarField& s, scalar low, scalar high);

    void findRooms(const feScalarField& s, scalar low, scalar high);
    void payLocally(feScalarField& s);
    void payAnywhere(feScalarField& s, scalar low, scalar high);
    void passDebtsOn();

public:
    //- The share of the range by which a field may pass a bound. The nodes of a
    //  resolved peak miss its top by less.
    static constexpr scalar slack = 0.002;

    boundLimiter(const flowSpaces& spaces, const labelUList& fixedNodes);

    //- Integrals that the elements are to get may be given
    void apply(
        feScalarField& s,
        scalar low,
        scalar high,
        const scalarField* owed = nullptr);
};

} // namespace Foam

#endif
