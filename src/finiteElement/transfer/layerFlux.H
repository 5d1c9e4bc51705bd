// SPDX-License-Identifier: GPL-3.0-or-later
//
// The flux along a wallLayer. The facets of a face that ends on such a wall
// stop short of it, and what passes them by crosses the side of the layer that
// stands on the same edge. That side may be on another rank.

#ifndef layerFlux_H
#define layerFlux_H

#include "feField.H"
#include "surfaceFieldsFwd.H"

#include <vector>

namespace Foam
{

class layerFlux
{
    const feSpace& space_;

    struct side
    {
        //- The edge on the wall, in the sense of the side's outward normal
        edge base;

        label element;

        //- The integral of each shape function times that normal
        vectorList weights;
    };
    std::vector<side> sides_;

    //- The faces with a point that has a layer
    labelList faces_;

public:
    explicit layerFlux(const feSpace& space);

    //- All ranks must call
    void addTo(const feVectorField& U, surfaceScalarField& phi) const;
};

} // namespace Foam

#endif
