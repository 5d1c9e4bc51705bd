// SPDX-License-Identifier: GPL-3.0-or-later
//
// The edges of a patch that lie on walls, from all ranks.

#ifndef wallRim_H
#define wallRim_H

#include "polyPatch.H"
#include <optional>

namespace Foam
{

class wallRim
{
    //- Two for each edge
    pointField ends_;

public:
    struct circle
    {
        point centre;
        scalar radius;
    };

    //- All ranks must call
    explicit wallRim(const polyPatch& patch);

    bool empty() const
    {
        return ends_.empty();
    }

    //- From each point to the nearest edge
    tmp<scalarField> distances(const pointField& points) const;

    //- If it is a whole circle
    std::optional<circle> asCircle() const;
};

} // namespace Foam

#endif
