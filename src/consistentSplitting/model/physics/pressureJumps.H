// SPDX-License-Identifier: GPL-3.0-or-later
//
// A jump J of the pressure across a cyclic patch: a fan, a porous baffle, or a
// given one. OpenFOAM's condition works it out from the flux.
//
// The scheme's pressure is continuous there. So a field L, which has -J/2 on
// the owner's side and J/2 on the other and falls to zero within an element, is
// added to it as a potential, and -grad L to the force. That is exact on any
// mesh. L is set once in a step, and cannot jump at the rim of a patch. What it
// lacks of J acts as a uniform force in the cells beside each face, and so does
// the change of J with the speed, which is measured and is implicit.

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

        //- The pressure that this side is to have above the mean of the two,
        //  and its derivative by the speed of outflow
        scalar offset = 0;
        scalar slope = 0;

        //- The mean of L over it
        scalar held = 0;
    };

    //- By the face of the polyMesh
    Map<side> sides_;

    //- Vertices that are not joined to their periodic images
    const feSpace vertices_;
    const std::vector<shapeTables> atNodes_;

    //- L. A node and its image have different values.
    feScalarField lifted_;

    //- Update the conditions for a velocity
    void measure(const feVectorField& U);

    //- Set L from the offsets
    void lift();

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
