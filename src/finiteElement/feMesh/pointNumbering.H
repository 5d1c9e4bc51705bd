// SPDX-License-Identifier: GPL-3.0-or-later
//
// Numbers for the points of a decomposed mesh on which all ranks agree.

#ifndef pointNumbering_H
#define pointNumbering_H

#include "globalIndex.H"
#include "polyMesh.H"

namespace Foam
{

class pointNumbering
{
    globalIndex ranges_;
    labelList global_;
    boolList shared_;
    labelList order_;

public:
    explicit pointNumbering(const polyMesh& mesh);

    //- The number of a point, the same on each rank that has it
    label global(const label pointi) const
    {
        return global_[pointi];
    }

    //- The lowest rank that has the point with this number
    label home(const label number) const
    {
        return ranges_.whichProcID(number);
    }

    bool shared(const label pointi) const
    {
        return shared_[pointi];
    }

    //- A key that orders points as the undecomposed mesh does. A mesh that
    //  was made in parallel is ordered by the global numbers.
    label order(const label pointi) const
    {
        return order_[pointi];
    }
};

} // namespace Foam

#endif
