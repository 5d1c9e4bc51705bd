// SPDX-License-Identifier: GPL-3.0-or-later

#include "hydrostatics.H"

#include "feIntegrals.H"

namespace Foam
{
namespace
{

pointField fromMiddle(const feSpace& space)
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

//- Onto the directions in which no node is apart from its periodic images
tensor unperiodic(const feSpace& space, const pointField& positions)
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

} // namespace
} // namespace Foam

Foam::feScalarField Foam::hydrostaticPressure(
    const feSpace& space, const vector& g)
{
    const pointField positions(fromMiddle(space));
    feScalarField p(space);
    p.scalarField::operator=(positions&(unperiodic(space, positions) & g));
    return p;
}

Foam::hydrostatics::hydrostatics(
    const flowSpaces& spaces, const flowBoundaries& boundaries)
    : spaces_(spaces), boundaries_(boundaries),
      planes_(
          spaces.mesh,
          facetsOf(boundaries.roles().symmetryPlanes),
          spaces.velocity.order()),
      nodes_(fromMiddle(spaces.velocity)),
      vertices_(fromMiddle(spaces.pressure)),
      projector_(unperiodic(spaces.pressure, vertices_)),
      exact_(spaces.velocity), h_(spaces.pressure), change_(spaces.velocity)
{
}

void Foam::hydrostatics::update(const vector& meanForce)
{
    const vector g = projector_ & meanForce;
    if (g == g_)
    {
        return;
    }

    g_ = g;
    exact_.scalarField::operator=(nodes_& g);
    h_.scalarField::operator=(vertices_& g);

    change_.setZero();
    boundaries_.addPressureForce(change_, h_);
    change_.negate();
    fe::addTested(
        spaces_.cells,
        change_,
        [](const auto&, const auto& p) { return fe::source(-1.0 * p.grad); },
        exact_);

    for (const feDomain* faces :
         {&boundaries_.dirichlet().faces(),
          &boundaries_.open().faces(),
          &planes_})
    {
        fe::addTested(
            *faces,
            change_,
            [](const auto& q, const auto& p)
            { return fe::source(p.value * q.normal()); },
            fe::valueOnly{exact_});
    }
}

void Foam::hydrostatics::addToPressure(feScalarField& rhs) const
{
    fe::addTested(
        spaces_.cells,
        rhs,
        [](const auto&, const auto& exact, const auto& h)
        { return fe::flux(h.grad - exact.grad); },
        exact_,
        h_);
}

void Foam::hydrostatics::addToReaction(feVectorField& reaction) const
{
    fe::addTested(
        boundaries_.slipFaces(),
        reaction,
        [](const auto& q, const auto& exact, const auto& h)
        { return fe::source((h.value - exact.value) * q.normal()); },
        fe::valueOnly{exact_},
        fe::valueOnly{h_});
}
