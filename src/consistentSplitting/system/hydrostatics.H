// SPDX-License-Identifier: GPL-3.0-or-later
//
// Lets the pressure hold the uniform part g of a force exactly, so that gravity
// moves nothing. On a curved element, g.x is no function of the pressure's
// space. With h for its interpolant, <g, v> is therefore taken in the form of a
// pressure force:
//
//     -<h, div v> + <h n, v> on slip walls + <(g.x) n, v> on other boundaries
//
// A part of g along a periodic direction has no such pressure, and stays.

#ifndef hydrostatics_H
#define hydrostatics_H

#include "flowBoundaries.H"
#include "quadratureField.H"

namespace Foam
{

//- g.x at the nodes of a space, for the part of g that a pressure can hold
feScalarField hydrostaticPressure(const feSpace& space, const vector& g);

class hydrostatics
{
    const flowSpaces& spaces_;
    const flowBoundaries& boundaries_;
    const feDomain planes_;

    //- From the middle of the mesh
    pointField nodes_;
    pointField vertices_;

    //- Onto the directions that are not periodic
    tensor projector_;

    vector g_ = vector::zero;

    //- g.x in the two spaces
    feScalarField exact_;
    feScalarField h_;

    //- The form above less <g, v>; partial
    feVectorField change_;

    void followMesh();
    meshFollower follower_{spaces_.mesh, [this] { followMesh(); }};

public:
    hydrostatics(const flowSpaces& spaces, const flowBoundaries& boundaries);

    void update(const vector& meanForce);

    //- What the momentum equation's right-hand side gains
    const feVectorField& change() const
    {
        return change_;
    }

    //- Add <grad h - g, grad q> to that of the pressure equation
    void addToPressure(feScalarField& rhs) const;

    //- Take <(g.x - h) n, v> on the slip walls from a partial field
    void addToReaction(feVectorField& reaction) const;
};

} // namespace Foam

#endif
