// SPDX-License-Identifier: GPL-3.0-or-later
//
// An example of a momentumTerm. Beyond some x it draws the velocity towards a
// target: rate (target - u).

#include "addToRunTimeSelectionTable.H"
#include "momentumTerm.H"

namespace Foam
{

class spongeLayer : public momentumTerm
{
    scalar start_;
    scalar rate_;
    vector target_;

public:
    TypeName("spongeLayer");

    spongeLayer(const dictionary& dict, const flowParts& flow)
        : momentumTerm(flow), start_(dict.get<scalar>("start")),
          rate_(dict.get<scalar>("rate")), target_(dict.get<vector>("target"))
    {
    }

    void add(acceleration& sum, scalar, const feVectorField&) override
    {
        const feMesh& mesh = flow_.spaces.mesh;
        for (label e = 0; e < mesh.nElements(); ++e)
        {
            if (flow_.mesh().C()[mesh.meshCell(e)].x() > start_)
            {
                sum.addInElement(e, rate_ * target_, rate_ * tensor::I);
            }
        }
    }
};

defineTypeNameAndDebug(spongeLayer, 0);
addToRunTimeSelectionTable(momentumTerm, spongeLayer, dictionary);

} // namespace Foam
