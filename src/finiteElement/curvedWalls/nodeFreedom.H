// SPDX-License-Identifier: GPL-3.0-or-later
//
// How each node may move, so that the boundary stays where it is.

#ifndef nodeFreedom_H
#define nodeFreedom_H

#include "surfaceFit.H"

namespace Foam
{

class nodeFreedom
{
    //- Those of the flat facets
    nodePlanes planes_;

    //- The nodes that must stay, and those of curved facets
    bitSet held_;
    bitSet curved_;

    const surfaceFit* fit_;

public:
    //- A node of a curved facet may move only if a fit can bring it back onto
    //  its surface. All ranks must call.
    nodeFreedom(const feVectorField& bulges, const surfaceFit* fit);

    //- What a node does of a move that it is asked for
    tensor operator[](label node) const;
};

} // namespace Foam

#endif
