// SPDX-License-Identifier: GPL-3.0-or-later
//
// Tells when the elements of a moving mesh have changed enough for work that
// needs them only roughly to be done again.

#ifndef shapeWatch_H
#define shapeWatch_H

#include "elementSizes.H"
#include "rankMessages.H"

namespace Foam
{

class shapeWatch
{
    const elementSizes& sizes_;

    //- As they were last taken; empty if the mesh cannot move
    scalarField heights_;
    symmTensorField extents_;
    bool moves_;

public:
    shapeWatch(const feMesh& mesh, const elementSizes& sizes)
        : sizes_(sizes), moves_(mesh.moves())
    {
        take();
    }

    void take()
    {
        if (moves_)
        {
            heights_ = sizes_.heights;
            extents_ = sizes_.extents;
        }
    }

    //- True if the square of some element's height or extent has changed by a
    //  share since then. A turn counts too. All ranks must call.
    bool isOff(const scalar share) const
    {
        bool off = false;
        forAll(heights_, e)
        {
            off = off || mag(sqr(sizes_.heights[e] / heights_[e]) - 1) > share
                || magSqr(sizes_.extents[e] - extents_[e])
                    > sqr(share) * magSqr(extents_[e]);
        }
        return moves_ && onAnyRank(off);
    }
};

} // namespace Foam

#endif
