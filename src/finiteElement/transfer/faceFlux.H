// SPDX-License-Identifier: GPL-3.0-or-later
//
// The flux of a nodal vector field through each face of the polyMesh.

#ifndef faceFlux_H
#define faceFlux_H

#include "layerFlux.H"
#include "movingFacets.H"
#include "nodalWeights.H"

namespace Foam
{

class faceFlux
{
    const feMesh& mesh_;

    //- On a mesh at rest: for its facets, and for its backFacets if it has any
    std::optional<nodalWeights<vector>> weights_;
    std::optional<nodalWeights<vector>> backWeights_;

    //- On one that moves
    std::optional<movingFacets> facets_;

    std::optional<layerFlux> layer_;
    meshFollower follower_;

    void findLayer(const feSpace& space);

public:
    explicit faceFlux(const feSpace& space);

    //- Only on a mesh at rest
    scalar operator()(const feVectorField& U, label facei) const;

    void operator()(const feVectorField& U, surfaceScalarField& phi) const;
};

} // namespace Foam

#endif
