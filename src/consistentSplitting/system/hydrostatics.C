// SPDX-License-Identifier: GPL-3.0-or-later

#include "hydrostatics.H"

#include "feIntegrals.H"
#include "periodicDirections.H"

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

void Foam::hydrostatics::followMesh()
{
    nodes_ = fromMiddle(spaces_.velocity);
    vertices_ = fromMiddle(spaces_.pressure);
    projector_ = unperiodic(spaces_.pressure, vertices_);

    // No force is that, so the next update starts afresh
    g_ = vector::max;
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
