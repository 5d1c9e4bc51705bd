// SPDX-License-Identifier: GPL-3.0-or-later
//
// The velocity that carries heat and scalars.
//
// u has no divergence against the pressure's functions, but a scalar has more
// functions than those. Carried by u it would be made and lost wherever the
// mesh misses the flow. So with w for the velocity of an MRF zone it is carried
// by a = u - w - grad phi, where phi is in the scalar's own space and
//
//     <a, grad v> = <a_n, v>_boundary    for all v
//
// On a mesh that moves, w is its velocity, and the right-hand side gains <g, v>
// from the changingVolumes.
//
// a_n is the outflow of u - w, and zero on walls. On open patches it has
// phi/L too, with L the size of the domain: that fixes the level of phi, and
// lets out evenly what the flow's own balance has left.

#ifndef carryingVelocity_H
#define carryingVelocity_H

#include "changingVolumes.H"
#include "feOperator.H"
#include "flowBoundaries.H"
#include "linearSolver.H"
#include "patchPoints.H"

namespace Foam
{

class carryingVelocity
{
    const flowSpaces& spaces_;
    const frameZones& zones_;
    const flowBoundaries& boundaries_;
    const schemeControls& controls_;

    //- All that are not of a constraint type, and those of symmetry if the mesh
    //  moves
    const feDomain faces_;
    List<patchPoints> points_;

    quadratureScalarField weights_;
    quadratureVectorField normals_;

    //- 1/L on the open ones
    quadratureScalarField release_;

    feVectorField U_;

    //- The version of the zones that it was found for; -1 if it is not known
    label known_ = -1;

    //- Likewise, the slopes of the changingVolumes
    bdfWeights::list slopes_{0, 0, 0, 0};

    quadratureVectorField inCells_;
    quadratureScalarField outflow_;

    feScalarField phi_;
    feScalarField rhs_;
    feConstraints constraints_;
    feOperator<feScalarField> laplacian_;
    linearSolver solver_;

    meshFollower follower_{spaces_.mesh, [this] { measure(); }};

    //- The points, their weights and normals, and the release
    void measure();

    //- From U and from the velocity of the mesh at the points
    void findOutflow(
        const fvPatch& patch,
        const quadratureVectorField& U,
        const quadratureVectorField& ofMesh,
        quadratureScalarField& outflow) const;

public:
    carryingVelocity(
        const flowSpaces& spaces,
        const frameZones& zones,
        const flowBoundaries& boundaries,
        const schemeControls& controls);

    //- Follow a velocity. That costs little if it is the last one again.
    void update(
        const feVectorField& U, const std::optional<changingVolumes>& volumes);

    //- Let the next update owe nothing to the earlier ones
    void forget();

    const feVectorField& U() const
    {
        return U_;
    }

    //- a
    const quadratureVectorField& inCells() const
    {
        return inCells_;
    }

    //- Add to a right-hand side what lets u itself carry a part of the field,
    //  with the tau of its streamline weighting. A force works on u, so a
    //  stratification that a carried would feed its own waves. The sum is zero.
    void addCarriageByU(
        const feScalarField& part,
        const elementScalarField& tau,
        feScalarField& rhs) const;

    const feDomain& faces() const
    {
        return faces_;
    }

    const patchPoints& pointsOf(const label patchi) const
    {
        return points_[patchi];
    }

    //- a_n
    const quadratureScalarField& outflow() const
    {
        return outflow_;
    }

    //- The same for any velocity, without phi
    void findOutflow(
        const feVectorField& U, quadratureScalarField& outflow) const;
};

} // namespace Foam

#endif
