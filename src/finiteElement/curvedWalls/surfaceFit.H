// SPDX-License-Identifier: GPL-3.0-or-later
//
// Moves the nodes of a quadratic space onto the surfaces of their walls.
//
// Each facet asks for the tangent plane of its surface a little way in from a
// node, and the node goes to where those planes meet. So it finds a feature
// edge, where the nearest point would lie on one side of it. A point of the
// polyMesh that is near enough stays, and the other nodes take only what it
// leaves: that keeps out the noise of a surface which the mesh does not quite
// meet.

#ifndef surfaceFit_H
#define surfaceFit_H

#include "nodePlanes.H"
#include "wallSurfaces.H"

namespace Foam
{

class surfaceFit
{
    const std::vector<wallSurface>& surfaces_;
    feVectorField& bulges_;
    const feSpace& space_;
    const feMesh& mesh_;

    //- The places of the nodes on the straight elements
    pointField straight_;

    //- False for the points of the polyMesh that lie on their surface
    bitSet moves_;

    //- What is left from each node to its surface in the end
    feVectorField missed_;

    //- For each surface and facet, the mean product of their normals
    std::vector<scalarField> sides_;

    //- Those of the flat patches that follow no surface
    nodePlanes others_;

    //- The planes that each node has been brought to, from a little way in
    nodePlanes planes_;

    bitSet fitted_;

    void findOthers();
    void findMoving();

    //- Set what the points of a facet miss, and return its side
    scalar lookAtPoints(
        const wallSurface& surface,
        const feMesh::facet& f,
        feScalarField& counts);

    point placeOf(const label node) const
    {
        return straight_[node] + bulges_.get(node) + missed_.get(node);
    }

    void addPlanes(
        const wallSurface& surface,
        const feMesh::facet& f,
        scalar side,
        scalar inwards,
        const bitSet& wanted,
        nodePlanes& planes) const;

    //- Move some nodes to the planes that are found a share of the way to the
    //  middle of each facet, and return those
    nodePlanes improve(scalar inwards, const bitSet& wanted);

    //- Leave flat facets as they were
    void finish();

public:
    //- The bulges hold a guess, which decides between the two sides of a thin
    //  gap. All ranks must call.
    surfaceFit(const std::vector<wallSurface>& surfaces, feVectorField& bulges);

    //- The nodes of the facets that follow a surface
    const bitSet& fitted() const
    {
        return fitted_;
    }

    //- The projector onto the directions in which a node stays on its surface;
    //  zero if it has none
    tensor tangents(label node) const;

    //- Bring back those nodes that have slid. All ranks must call.
    void restore(const bitSet& nodes);
};

} // namespace Foam

#endif
