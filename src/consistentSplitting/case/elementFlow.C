// SPDX-License-Identifier: GPL-3.0-or-later

#include "elementFlow.H"

#include "rankMessages.H"

Foam::elementFlow::elementFlow(const flowSpaces& spaces)
    : spaces_(spaces), velocity(spaces.mesh.nElements(), Zero),
      speed(spaces.mesh.nElements(), Zero), length(speed), crossingRate(speed)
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
    forAll(speed, e)
    {
        const symmTensor& extents = spaces_.sizes.extents[e];
        const scalar still = 1e-12 * sqr(speed[e]) + ROOTVSMALL;
        const scalar moving = magSqr(velocity[e]);
        length[e] = std::sqrt(
            (mag(velocity[e] & extents & velocity[e])
             + still * tr(extents) / Dim)
            / (moving + still));
        crossingRate[e] = std::sqrt(moving) / length[e];
    }
}

void Foam::elementFlow::update(const feVectorField& U)
{
    topSpeed = 0;
    U.nComponents() == 2 ? gather<2>(U) : gather<3>(U);
    topSpeed = maxOverRanks(topSpeed);
}
