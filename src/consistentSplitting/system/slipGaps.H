// SPDX-License-Identifier: GPL-3.0-or-later
//
// The gaps between slip walls and symmetry planes.
//
// Nothing brakes a plug flow along such a gap, so its mobility may be millions
// of times that of any motion across the gap, or that varies across it. The
// wallPotential g of those boundaries gives G = H^2/8 in a gap of height H.

#ifndef slipGaps_H
#define slipGaps_H

#include "flowBoundaries.H"

namespace Foam
{

class slipGaps
{
    //- For each element, the means of G and of grad g grad g. They are empty if
    //  nothing slips.
    scalarField areas_;
    symmTensorField slopes_;

public:
    slipGaps(const flowSpaces& spaces, const flowBoundaries& boundaries);

    //- The share of a mobility M that is left to a motion which varies across
    //  the gap
    scalar share(label element, scalar M, scalar nu) const;

    //- What the gap adds to the inverse of that mobility, as a tensor
    symmTensor resistance(label element, scalar M, scalar nu) const;
};

} // namespace Foam

#endif
