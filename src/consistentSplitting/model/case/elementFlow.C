// SPDX-License-Identifier: GPL-3.0-or-later

#include "elementFlow.H"

#include "rankMessages.H"

Foam::elementFlow::elementFlow(
    const flowSpaces& spaces, const frameZones& zones)
    : spaces_(spaces), zones_(zones), velocity(spaces.mesh.nElements(), Zero),
      speed(spaces.mesh.nElements(), Zero), length(speed), crossingRate(speed),
      turningRate(spaces.mesh.plane().axis() ? speed.size() : 0, Zero)
{
}

template<int Dim>
void Foam::elementFlow::gather(const feVectorField& U)
{
    const std::optional<wedgeAxis>& axis = spaces_.mesh.plane().axis();
    const int cellDim = spaces_.mesh.cellDim();
    const scalar* values = U.cdata();
    for (const label e : spaces_.mesh.sweep())
    {
        const SubList<label> nodes = spaces_.velocity.nodes(e);
        const scalar* share = spaces_.sizes.shares(spaces_.velocity, e).cdata();

        vector mean(Zero);
        symmTensor moments(Zero);
        scalar square = 0;
        for (const label node : nodes)
        {
            const scalar* u = values + std::ptrdiff_t(Dim) * node;
            vector own(u[0], u[1], Dim == 3 ? u[Dim - 1] : 0);
            mean += *share++ * own;
            square = std::max(square, magSqr(own));
            own.z() = axis ? 0 : own.z();
            moments += sqr(own);
        }
        velocity[e] = mean;
        speed[e] = std::sqrt(square);
        topSpeed = std::max(topSpeed, speed[e]);

        // Where the flow turns back, the direction of the mean would jump, so
        // each node has its say. In still fluid every length counts.
        const symmTensor& extents = spaces_.sizes.extents[e];
        const scalar still = 1e-12 * square + ROOTVSMALL;
        length[e] = std::sqrt(
            (mag(moments && extents) + still * tr(extents) / cellDim)
            / (tr(moments) + still));

        const scalar swirl = axis ? mean.z() : 0;
        crossingRate[e] =
            spaces_.refinement() * mag(mean - vector(0, 0, swirl)) / length[e];

        if (axis)
        {
            turningRate[e] =
                mag(swirl) * axis->angle() / spaces_.mesh.thickness(e);
        }
        if (zones_.any())
        {
            velocity[e] -= zones_.velocityIn(e);
        }
    }
}

void Foam::elementFlow::update(const feVectorField& U)
{
    topSpeed = 0;
    const feVectorField* seen = &U;
    if (spaces_.motion)
    {
        relative_ = U;
        relative_->add(-1, spaces_.motion->nodal());
        seen = &*relative_;
    }
    U.nComponents() == 2 ? gather<2>(*seen) : gather<3>(*seen);
    topSpeed = maxOverRanks(topSpeed);
}
