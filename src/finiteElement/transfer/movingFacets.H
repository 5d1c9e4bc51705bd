// SPDX-License-Identifier: GPL-3.0-or-later
//
// The flux through all facets of a mesh that moves. Weights or a domain would
// serve only once there, so it comes straight from the positions and the values
// of each facet's own nodes.

#ifndef movingFacets_H
#define movingFacets_H

#include "feField.H"

#include <map>

namespace Foam
{

class movingFacets
{
    //- A shape function at a point: its value times the point's weight, and
    //  its derivatives along the two sides of the facet
    struct entry
    {
        scalar value;
        scalar weighted;
        scalar first;
        scalar second;
    };

    //- The facets that are one face of one shape
    struct group
    {
        label nNodes = 0;
        std::vector<entry> entries;
        DynamicList<label> nodes;
        DynamicList<label> meshFaces;
    };

    const feSpace& space_;
    std::map<std::pair<int, label>, group> groups_;

    void makeTable(const feMesh::facet& f, group& own) const;

    //- For as many facets at a time as a register holds
    template<int Width, int CellDim>
    void addGroup(
        const group& own,
        const pointField& positions,
        const feVectorField& U,
        scalarField& fluxes) const;

public:
    explicit movingFacets(const feSpace& space);

    //- For each face of the polyMesh, on the scale of an feDomain
    tmp<scalarField> fluxes(const feVectorField& U) const;
};

} // namespace Foam

#endif
