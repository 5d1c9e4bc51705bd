// SPDX-License-Identifier: GPL-3.0-or-later
//
// The force and the drag that OpenFOAM's own models give in each cell.

#ifndef cellTerm_H
#define cellTerm_H

#include "cellSources.H"
#include "momentumTerm.H"

namespace Foam
{

class cellTerm : public momentumTerm
{
    cellSources& sources_;

public:
    cellTerm(const flowParts& flow, cellSources& sources)
        : momentumTerm(flow), sources_(sources)
    {
    }

    abilities can() const override
    {
        return {true, true, true, sources_.isNonlinear()};
    }

    void add(acceleration& sum, scalar, const feVectorField& U) override
    {
        vectorField force;
        tensorField drag;
        flow_.fields.setVelocity(U);
        if (sources_.readFlux())
        {
            flow_.fields.setFlux(U);
        }

        const scalar speed = speedScale(U);
        if (sources_.hasDisks())
        {
            sources_.evaluateDisks(speed, force, drag);
            sum.addLinearised(force, drag, U, flow_.fields.U());
        }
        sources_.evaluate(flow_.viscosity.mean(), speed, force, drag);

        const feMesh& mesh = flow_.spaces.mesh;
        for (label e = 0; e < mesh.nElements(); ++e)
        {
            sum.addInElement(
                e, force[mesh.meshCell(e)], drag[mesh.meshCell(e)]);
        }
    }
};

} // namespace Foam

#endif
