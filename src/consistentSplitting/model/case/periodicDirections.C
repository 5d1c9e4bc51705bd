// SPDX-License-Identifier: GPL-3.0-or-later

#include "periodicDirections.H"

#include "rankMessages.H"

Foam::pointField Foam::fromMiddle(const feSpace& space)
{
    const solutionPlane& plane = space.mesh().plane();
    const point middle =
        plane.localPosition(space.mesh().mesh().bounds().centre());

    pointField positions(space.positions());
    for (point& x : positions)
    {
        x = plane.localPosition(x) - middle;
    }
    return positions;
}

Foam::tensor Foam::unperiodic(const feSpace& space, const pointField& positions)
{
    feField owners(space, 3);
    forAll(positions, node)
    {
        std::copy_n(positions[node].v_, 3, owners.at(node));
    }
    owners.updateGhosts();

    tensor spread(Zero);
    forAll(positions, node)
    {
        const scalar* x = owners.at(node);
        const vector apart = positions[node] - point(x[0], x[1], x[2]);
        spread += apart * apart;
    }
    sumOverRanks(spread.v_, 9);

    // What is less than this is the rounding of the points
    const scalar least = 1e-6 * tr(spread)
        + 1e-12 * magSqr(space.mesh().mesh().bounds().span()) * space.nGlobal();

    tensor projector = tensor::I;
    projector.zz() = space.mesh().cellDim() == 3 ? 1 : 0;
    for (direction d = 0; d < 3; ++d)
    {
        const tensor left = projector & spread & projector.T();
        if (left(d, d) > least)
        {
            const vector apart = {left(d, 0), left(d, 1), left(d, 2)};
            projector -= apart * apart / magSqr(apart);
        }
    }
    return projector;
}
