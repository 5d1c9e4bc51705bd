// SPDX-License-Identifier: GPL-3.0-or-later

#include "frameForces.H"

Foam::frameForces::frameForces(const flowParts& flow)
    : momentumTerm(flow), positions_(flow.spaces.velocity.positions()),
      volumes_(flow.spaces.velocity), force_(flow.spaces.velocity)
{
    flow.spaces.sizes.lump(volumes_, [](label) { return 1; });
}

void Foam::frameForces::addPotential(const feVectorField& U, feScalarField& p)
{
    const solutionPlane& plane = flow_.spaces.mesh.plane();
    const rotation frame = flow_.fields.frame();

    // The angular momentum, and the moment of inertia
    scalar sums[2] = {0, 0};
    for (label node = 0; node < U.space().nOwned(); ++node)
    {
        const vector r = frame.arm(positions_[node]);
        sums[0] += volumes_[node] * ((frame.axis ^ r) & globalValue(U, node));
        sums[1] += volumes_[node] * magSqr(r);
    }
    sumOverRanks(sums, 2);
    const scalar spin = frame.omega + sums[0] / sums[1];

    largest_ = 0;
    forAll(positions_, node)
    {
        const vector r = plane.toLocal(frame.arm(positions_[node]));
        p[node] += sqr(spin) * magSqr(r) / 2;
        force_.put(node, (sqr(frame.omega) - sqr(spin)) * r);
        largest_ = max(largest_, sqr(frame.omega) * mag(r));
    }
}

void Foam::frameForces::add(acceleration& sum, scalar, const feVectorField&)
{
    sum.add(force_);
    sum.noteForce(largest_);

    const tensor coriolis = 2 * flow_.fields.frame().cross();
    for (label e = 0; e < flow_.spaces.mesh.nElements(); ++e)
    {
        sum.addInElement(e, Zero, coriolis);
    }
}
