// SPDX-License-Identifier: GPL-3.0-or-later
//
// The force and moment of the fluid on some patches, per unit density.
//
// At a node of a wall or an inlet the force is the residual of the momentum
// equation, which converges faster than a surface integral. A node shared with
// another patch gives each its own surface integral, and a share of the rest by
// the number of its facets. The pressure part is a surface integral, and the
// viscous part what remains.

#ifndef patchForces_H
#define patchForces_H

#include "feDomain.H"
#include "feField.H"

namespace Foam
{

class flowSystem;

class patchForces
{
    const flowSystem& flow_;
    feDomain faces_;

    //- The facets whose traction the residual holds
    feDomain walls_;

    //- The nodes that count, their positions, and the patches' share of each
    labelList nodes_;
    pointField positions_;
    scalarField shares_;

    //- The number of those facets around each node
    feScalarField counts_;

    //- Surface integrals at the nodes, as partial fields
    feVectorField pressure_;
    feVectorField viscous_;
    feVectorField allWalls_;

    //- The pressure in the residual, without its level
    feScalarField held_;

    void integrateTractions(scalar pRef);

    meshFollower follower_{
        faces_.mesh(),
        [this] { positions_.map(pressure_.space().positions(), nodes_); }};

public:
    struct load
    {
        vector force = vector::zero;
        vector moment = vector::zero;
    };

    struct result
    {
        load pressure;
        load viscous;

        load total() const
        {
            return {
                pressure.force + viscous.force,
                pressure.moment + viscous.moment};
        }
    };

    patchForces(const flowSystem& flow, const labelUList& patches);

    //- The factor on an integral over the elements. A wedge has its angle's
    //  share of the force on the body of revolution.
    static scalar shareOfBody(const solutionPlane& plane)
    {
        return plane.axis() ? plane.axis()->trueAngle() / plane.axis()->angle()
                            : plane.depth();
    }

    //- About a centre, and with a pressure taken as zero. Before any step
    //  there are only the surface integrals.
    result compute(const point& centre, scalar pRef);

    //- The mean viscous stress on each face of the polyMesh. Each facet has an
    //  equal share of the rest at its nodes, along the wall. That of simplices
    //  is smoothed.
    Map<vector> viscousStresses();
};

} // namespace Foam

#endif
