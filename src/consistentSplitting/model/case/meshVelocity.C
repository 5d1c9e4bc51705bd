// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshVelocity.H"

Foam::meshVelocity::meshVelocity(
    const feSpace& space, const feDomain& cells, const elementSizes& sizes)
    : cells_(cells), sizes_(sizes), resting_(space.positions()), nodal_(space),
      inCells_(cells), ofWalls_(space)
{
}

Foam::feVectorField Foam::meshVelocity::displacement() const
{
    const solutionPlane& plane = cells_.mesh().plane();
    const pointField positions(nodal_.space().positions());

    feVectorField result(nodal_.space());
    forAll(positions, node)
    {
        result.put(node, plane.toLocal(positions[node] - resting_[node]));
    }
    result.updateGhosts();
    return result;
}

void Foam::meshVelocity::set(
    const feVectorField& present,
    const std::vector<const feVectorField*>& earlier,
    const bdfWeights::list& slopes)
{
    // In differences, so that a node at rest has no velocity at all
    nodal_.setZero();

    for (label i = 0; i < label(earlier.size()); ++i)
    {
        const scalarField& old = *earlier[i];
        forAll(nodal_, j)
        {
            nodal_[j] += slopes[i] * (present[j] - old[j]);
        }
    }

    fe::interpolate(cells_, inCells_, nodal_);
    ofWalls_.set(1, nodal_);
    ++version_;
}

void Foam::meshVelocity::carryWallsToEnd()
{
    if (start_)
    {
        ofWalls_.set(2, nodal_);
        ofWalls_.add(-1, *start_);
    }
}

Foam::vector Foam::meshVelocity::meanIn(const label element) const
{
    const SubList<label> nodes = nodal_.space().nodes(element);
    const scalarList& shares = sizes_.shares(nodal_.space(), element);

    vector mean(Zero);
    forAll(nodes, i)
    {
        mean += shares[i] * nodal_.get(nodes[i]);
    }
    return mean;
}

Foam::scalar Foam::meshVelocity::growth() const
{
    return fe::integral(
        cells_, [](const auto&, const auto& w) { return fe::div(w); }, nodal_);
}
