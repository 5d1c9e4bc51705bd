// SPDX-License-Identifier: GPL-3.0-or-later

#include "localMeans.H"

#include "feIntegrals.H"

template<class Visitor>
void Foam::localMeans::forAllWeights(const Visitor& visit) const
{
    forAll(homes_, node)
    {
        const label e = homes_[node].first();
        const shapeTable::entry* shapes =
            tables_[spaces_.mesh.reference(e).shape].ofOrder(
                1)[homes_[node].second()];
        const SubList<label> vertices = spaces_.vertices.nodes(e);
        forAll(vertices, i)
        {
            visit(node, vertices[i], shapes[i].value);
        }
    }
}

Foam::localMeans::localMeans(const flowSpaces& spaces)
    : spaces_(spaces), tables_(tablesAtNodes(spaces.velocity.order())),
      masses_(spaces.velocity), homes_(spaces.velocity.nOwned()),
      volumes_(spaces.vertices), means_(spaces.vertices)
{
    measure();
    for (const label e : spaces.mesh.sweep())
    {
        const SubList<label> nodes = spaces.velocity.nodes(e);
        forAll(nodes, i)
        {
            if (nodes[i] < homes_.size())
            {
                homes_[nodes[i]] = {e, i};
            }
        }
    }
}

void Foam::localMeans::measure()
{
    masses_ = fe::shapeIntegrals(spaces_.cells, spaces_.velocity);
    volumes_ = spaces_.vertexWeights;
    masses_.sumToUnknowns();
    volumes_.sumToUnknowns();
}

void Foam::localMeans::update(const feScalarField& s)
{
    means_.setZero();
    if (isLinear())
    {
        fe::addSource(spaces_.cells, means_, s);
    }
    else
    {
        forAllWeights(
            [&](const label node, const label vertex, const scalar weight)
            { means_[vertex] += weight * masses_[node] * s[node]; });
    }
    means_.sumToUnknowns();
    means_ /= volumes_ + ROOTVSMALL;
    means_.conform();
    means_.updateGhosts();
}

void Foam::localMeans::flattenLinear(
    const feScalarField& s,
    const feScalarField& shares,
    feScalarField& result) const
{
    elementScalarField share(spaces_.cells);
    share.set(
        [&](const label e)
        { return average(scalarField(shares, spaces_.vertices.nodes(e))); });

    // A share of the way from each element's lumped masses to its true ones
    feScalarField gains(spaces_.velocity);
    fe::addTested(
        spaces_.cells,
        gains,
        [&](const auto& q) { return fe::source(-1.0 * q(share)); });
    forAll(gains, node)
    {
        gains[node] *= s[node];
    }
    fe::addTested(
        spaces_.cells,
        gains,
        [&](const auto& q, const auto& u) { return fe::mass(q(share), u); },
        fe::valueOnly{s});
    gains.sumToUnknowns();

    result.set(1, s);
    forAll(homes_, node)
    {
        result[node] += masses_[node] > 0 ? gains[node] / masses_[node] : 0;
    }
    result.conform();
    result.updateGhosts();
}

void Foam::localMeans::flatten(
    const feScalarField& s,
    const feScalarField& shares,
    feScalarField& result) const
{
    if (isLinear())
    {
        flattenLinear(s, shares, result);
        return;
    }

    // A vertex that hangs has no mean of its own
    feField pulls(spaces_.vertices, 2);
    forAll(shares, vertex)
    {
        pulls.at(vertex)[0] = shares[vertex];
        pulls.at(vertex)[1] = shares[vertex] * means_[vertex];
    }
    pulls.conform();
    pulls.updateGhosts();

    result.set(1, s);
    forAllWeights(
        [&](const label node, const label vertex, const scalar weight)
        {
            const scalar* pull = pulls.at(vertex);
            result[node] += weight * (pull[1] - pull[0] * s[node]);
        });
    result.conform();
    result.updateGhosts();
}
