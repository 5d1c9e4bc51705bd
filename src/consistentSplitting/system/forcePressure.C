// SPDX-License-Identifier: GPL-3.0-or-later

#include "forcePressure.H"

Foam::forcePressure::forcePressure(flowSystem& flow)
    : flow_(flow), h_(flow.spaces().pressure), rhs_(h_),
      zoneForce_(flow.spaces().cells), turning_(flow.spaces().cells)
{
}

const Foam::feScalarField& Foam::forcePressure::update()
{
    // In an MRF zone, Omega x u goes with the convection by the zone's motion
    const acceleration& sum = flow_.sources().sum();
    const scalar turns = scalar(!flow_.sources().zones().any());
    zoneForce_.set([&](const label e) { return sum.zoneForceIn(e); });
    turning_.set([&](const label e) { return turns * skew(sum.dragIn(e)); });

    rhs_.setZero();
    fe::addTested(
        flow_.spaces().cells,
        rhs_,
        [&](const auto& q, const auto& u)
        {
            return fe::flux(
                q(*sum.force()) - q(zoneForce_)
                - fe::dot(q(turning_), u.value));
        },
        fe::valueOnly{flow_.gauge()});

    // From zero it needs the digits that the last solution would have given
    linearSolver::overrides allowed;
    allowed.relTol = flow_.controls().tight ? 0 : 1;
    if (!std::exchange(isKnown_, true))
    {
        h_.setZero();
        allowed.reduction = 1e-3;
    }
    flow_.poisson().solve(h_, rhs_, allowed);
    return h_;
}
