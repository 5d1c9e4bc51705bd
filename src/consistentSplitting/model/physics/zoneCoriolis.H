// SPDX-License-Identifier: GPL-3.0-or-later
//
// The term Omega x u of the MRF zones. With the convection by u - w it makes up
// the acceleration in their frames.

#ifndef zoneCoriolis_H
#define zoneCoriolis_H

#include "momentumTerm.H"

namespace Foam
{

class zoneCoriolis : public momentumTerm
{
public:
    using momentumTerm::momentumTerm;

    abilities can() const override
    {
        return {false, true, false, false};
    }

    void add(acceleration& sum, scalar, const feVectorField&) override
    {
        const feMesh& mesh = flow_.spaces.mesh;
        for (label e = 0; e < mesh.nElements(); ++e)
        {
            sum.addInElement(
                e, Zero, flow_.fields.zones().spinIn(mesh.meshCell(e)));
        }
    }
};

} // namespace Foam

#endif
