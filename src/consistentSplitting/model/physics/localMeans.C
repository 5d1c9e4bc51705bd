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
      masses_(fe::shapeIntegrals(spaces.cells, spaces.velocity)),
      homes_(spaces.velocity.nOwned()), volumes_(spaces.vertexWeights),
      means_(spaces.vertices)
{
    masses_.sumToUnknowns();
    volumes_.sumToUnknowns();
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

void Foam::localMeans::update(const feScalarField& s)
{
    means_.setZero();
    forAllWeights([&](const label node, const label vertex, const scalar weight)
                  { means_[vertex] += weight * masses_[node] * s[node]; });
    means_.sumToUnknowns();
    means_ /= volumes_ + ROOTVSMALL;
    means_.conform();
    means_.updateGhosts();
}

Foam::valueRange Foam::localMeans::rangeIn(const label element) const
{
    valueRange range;
    for (const label vertex : spaces_.vertices.nodes(element))
    {
        range.add(means_[vertex]);
    }
    return range;
}

void Foam::localMeans::flatten(
    const feScalarField& s,
    const feScalarField& shares,
    feScalarField& result) const
{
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
