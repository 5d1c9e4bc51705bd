// SPDX-License-Identifier: GPL-3.0-or-later
//
// A jump J of the pressure across a cyclic patch: a fan, a porous baffle, or a
// given one. OpenFOAM's condition works it out from the flux.
//
// The scheme's pressure is continuous there. So a field L, which has -J/2 on
// the owner's side and J/2 on the other and falls to zero within an element, is
// added to it as a potential, and -grad L to the force. That is exact on any
// mesh. L is set once in a step, and has only the mean of J over a patch: a
// slope along a stiff baffle would drive the fluid along it, where no drag is
// implicit. Nor can it jump at a rim. What it lacks of J acts as a uniform
// force in the cells beside each face.
//
// Continuity holds only over both sides together, so the velocity could dip at
// the faces and pass a resistance for free. The condition is therefore given
// the flux that each side's own balance needs. The change of J with that is
// measured, and is implicit as a drag in the cells in which L falls.

#ifndef pressureJumps_H
#define pressureJumps_H

#include "momentumTerm.H"

namespace Foam
{

class pressureJumps : public momentumTerm
{
    //- A face of either side
    struct side
    {
        label cell;

        //- Its outward area, over the volume of that cell
        vector perLength;

        //- One for the neighbour's side, and minus one for the owner's
        scalar sign;

        //- The pressure that it is to have above the mean of the two sides, and
        //  the derivative of that by the speed of outflow
        scalar offset = 0;
        scalar slope = 0;

        //- The mean of L over it
        scalar held = 0;
    };

    //- By the face of the polyMesh
    Map<side> sides_;
    const List<feMesh::facet> facets_;

    //- Vertices that are not joined to their periodic images, and their shares
    //  of the faces
    const feSpace vertices_;
    feScalarField areas_;

    //- For each cell, the drag of a unit slope
    tensorField unitDrags_;

    //- L. A node and its image have different values.
    const std::vector<shapeTables> atNodes_;
    feScalarField lifted_;

    //- For each vertex, the sum of a value of the faces times its share of them
    feScalarField gather(scalar side::*value) const;

    //- The means of such a value at the vertices, and zero away from the faces
    feScalarField spread(scalar side::*value) const;

    //- For each face, the mean of a field of the vertices
    Map<scalar> meansOf(const feScalarField& values) const;

    void findUnitDrags();

    //- Set phi, with the flux that continuity sees through these faces
    void setFlux(const feVectorField& U);

    //- Update the conditions for a velocity
    void measure(const feVectorField& U);

public:
    explicit pressureJumps(const flowParts& flow);

    abilities can() const override
    {
        return {true, true, true, true, true};
    }

    void addPotential(const feVectorField& U, feScalarField& p) override;

    void add(acceleration& sum, scalar, const feVectorField& U) override;
};

} // namespace Foam

#endif
