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
    const scalar* values = U.cdata();
    for (const label e : spaces_.mesh.sweep())
    {
        const SubList<label> nodes = spaces_.velocity.nodes(e);
        const scalar* share = spaces_.sizes.shares(spaces_.velocity, e).cdata();

        scalar mean[3] = {0, 0, 0};
        scalar square = 0;
        for (const label node : nodes)
        {
            const scalar* u = values + std::ptrdiff_t(Dim) * node;
            scalar own = 0;
            for (int c = 0; c < Dim; ++c)
            {
                mean[c] += *share * u[c];
                own += u[c] * u[c];
            }
            square = std::max(square, own);
            ++share;
        }
        velocity[e] = vector(mean[0], mean[1], mean[2]);
        speed[e] = std::sqrt(square);
        topSpeed = std::max(topSpeed, speed[e]);
    }

    // A mean that is nearly zero has no direction, and every length counts
    const std::optional<wedgeAxis>& axis = spaces_.mesh.plane().axis();
    forAll(speed, e)
    {
        const symmTensor& extents = spaces_.sizes.extents[e];
        const scalar swirl = axis ? velocity[e].z() : 0;
        const vector across = velocity[e] - vector(0, 0, swirl);
        const scalar still = 1e-12 * sqr(speed[e]) + ROOTVSMALL;
        const scalar moving = magSqr(across);
        length[e] = std::sqrt(
            (mag(sqr(across) && extents)
             + still * tr(extents) / spaces_.mesh.cellDim())
            / (moving + still));
        crossingRate[e] = spaces_.refinement() * std::sqrt(moving) / length[e];

        if (axis)
        {
            turningRate[e] =
                mag(swirl) * axis->angle() / spaces_.mesh.thickness(e);
        }
        velocity[e] -= zones_.velocityIn(e);
    }
}

void Foam::elementFlow::update(const feVectorField& U)
{
    topSpeed = 0;
    U.nComponents() == 2 ? gather<2>(U) : gather<3>(U);
    topSpeed = maxOverRanks(topSpeed);
}
