// SPDX-License-Identifier: GPL-3.0-or-later

#include "hangingNodes.H"

#include "feSpace.H"

#include <algorithm>
#include <map>

namespace Foam
{
namespace
{

//- A place on an edge or a face of a coarser element
struct coarsePlace
{
    //- The global numbers of its vertices, in their order round it
    labelList corners;

    //- The linear function of each at that place
    scalarList shares;
};

//- True if an element of a cell has two vertices with these global numbers
bool joins(const feMesh& mesh, const label celli, const labelUList& ends)
{
    for (const label e : mesh.cellElements(celli))
    {
        label n = 0;
        forAll(mesh.reference(e).vertices, corner)
        {
            n += label(
                ends.found(mesh.vertices().global(mesh.vertex(e, corner))));
        }
        if (n == 2)
        {
            return true;
        }
    }
    return false;
}

//- Nothing unless a node of an element hangs
std::optional<coarsePlace> placeOf(
    const feSpace& space, const label e, const label i)
{
    const feMesh& mesh = space.mesh();
    const meshVertices& vertices = mesh.vertices();
    const labelList& corners = space.element(e).nodeVertices(i);

    coarsePlace place;
    label centre = -1;
    for (const label corner : corners)
    {
        const label v = mesh.vertex(e, corner);
        const labelList parents = vertices.parents(v);
        place.corners =
            parents.size() > place.corners.size() ? parents : place.corners;
        centre = vertices.kind(v) == 2 ? vertices.global(v) : centre;
    }
    if (place.corners.size() == 1)
    {
        return {};
    }

    // A cell that is split about its centre may have a triangle over the edge
    if (centre >= 0 && place.corners.size() == 2
        && joins(mesh, mesh.meshCell(e), place.corners))
    {
        place.corners.append(centre);
    }

    const List<lagrangeElement::sample> linear =
        lagrangeElement::of(mesh.reference(e), 1)
            .at(space.element(e).nodePosition(i));
    place.shares.resize(place.corners.size(), 0);
    for (const label corner : corners)
    {
        const labelList parents = vertices.parents(mesh.vertex(e, corner));
        for (const label parent : parents)
        {
            if (!place.corners.found(parent))
            {
                return {};
            }
            place.shares[place.corners.find(parent)] +=
                linear[corner].value / parents.size();
        }
    }
    return place;
}

//- The nodes that give the value at a place, by their keys, with their weights
std::map<sharedNodes::key, scalar> mastersAt(
    const coarsePlace& place, const label order)
{
    // An edge is the first of a triangle
    const referenceCell& cell = referenceCell::of(
        place.corners.size() == 4 ? referenceCell::quadrilateral
                                  : referenceCell::triangle);
    point xi(Zero);
    forAll(place.shares, k)
    {
        xi += place.shares[k] * cell.vertices[k];
    }

    const lagrangeElement& element = lagrangeElement::of(cell, order);
    const List<lagrangeElement::sample> shapes = element.at(xi);
    std::map<sharedNodes::key, scalar> masters;
    forAll(shapes, j)
    {
        if (mag(shapes[j].value) > 1e-12)
        {
            const sharedNodes::key key = sharedNodes::keyOf(
                element, j, [&](const label k) { return place.corners[k]; });
            masters[key] = shapes[j].value;
        }
    }
    return masters;
}

//- Those of the cells that have a hanging point
labelList elementsNearby(const feMesh& mesh)
{
    labelHashSet elements;
    for (const label pointi : mesh.vertices().hanging().toc())
    {
        for (const label celli : mesh.mesh().pointCells()[pointi])
        {
            elements.insert(mesh.cellElements(celli));
        }
    }
    return elements.sortedToc();
}

} // namespace
} // namespace Foam

Foam::hangingNodes::hangingNodes(const feSpace& space) : nOwned_(space.nOwned())
{
    const feMesh& mesh = space.mesh();
    if (!mesh.vertices().anyHang())
    {
        return;
    }

    // The keys of the masters and of the nodes that may be some, with the
    // global numbers of those that this rank has
    std::map<sharedNodes::key, label> numbers;
    std::map<label, std::map<sharedNodes::key, scalar>> found;
    for (const label e : elementsNearby(mesh))
    {
        const lagrangeElement& element = space.element(e);
        forAll(space.nodes(e), i)
        {
            const label node = space.nodes(e)[i];
            if (element.isInner(i) || found.count(node) > 0)
            {
                continue;
            }
            if (const std::optional<coarsePlace> place = placeOf(space, e, i))
            {
                for (const auto& master :
                     found[node] = mastersAt(*place, space.order()))
                {
                    numbers.try_emplace(master.first, labelMax);
                }
                continue;
            }
            const auto global = [&](const label corner)
            { return mesh.vertices().global(mesh.vertex(e, corner)); };
            numbers[sharedNodes::keyOf(element, i, global)] =
                space.globalNodes()[node];
        }
    }

    DynamicList<sharedNodes::key> keys;
    DynamicList<sharedNodes::origin> origins;
    for (const auto& [key, number] : numbers)
    {
        keys.append(key);
        origins.append({number, tensor::I});
    }
    sharedNodes(mesh.vertices(), keys).takeLeast(origins);
    forAll(keys, k)
    {
        numbers[keys[k]] = origins[k].number;
    }

    Map<label> indices;
    DynamicList<label> masters;
    places_.resize(space.nNodes(), -1);
    nodes_.resize(label(found.size()));
    links_.resize(nodes_.size());
    label row = 0;
    for (const auto& [node, weights] : found)
    {
        for (const auto& [key, weight] : weights)
        {
            if (indices.insert(numbers[key], masters.size()))
            {
                masters.append(numbers[key]);
            }
            links_[row].append({indices[numbers[key]], weight});
        }
        nodes_[row] = node;
        places_[node] = row++;
    }
    masters_.transfer(masters);
    halo_.emplace(nOwned_, masters_);
}

Foam::scalarField Foam::hangingNodes::atMasters(
    const UList<scalar>& values, const label nComponents) const
{
    scalarField result(nComponents * masters_.size());
    if (halo_)
    {
        halo_->update(values.cdata(), result.data(), nComponents);
    }
    return result;
}

void Foam::hangingNodes::addToMasters(
    const UList<scalar>& shares,
    UList<scalar>& values,
    const label nComponents) const
{
    if (halo_)
    {
        halo_->combine(
            values.data(), shares.cdata(), nComponents, haloExchange::sum);
    }
}

void Foam::hangingNodes::expand(
    UList<scalar>& values, const label nComponents) const
{
    const scalarField known(atMasters(values, nComponents));
    setZero(values, nComponents);
    forAll(nodes_, i)
    {
        for (const link& l : links_[i])
        {
            for (label c = 0; c < nComponents; ++c)
            {
                values[nComponents * nodes_[i] + c] +=
                    l.weight * known[nComponents * l.master + c];
            }
        }
    }
}

void Foam::hangingNodes::condense(
    UList<scalar>& values, const label nComponents, const bool squared) const
{
    scalarField shares(nComponents * masters_.size(), Zero);
    for (label i = 0; i < nodes_.size() && nodes_[i] < nOwned_; ++i)
    {
        for (const link& l : links_[i])
        {
            const scalar weight = squared ? sqr(l.weight) : l.weight;
            for (label c = 0; c < nComponents; ++c)
            {
                shares[nComponents * l.master + c] +=
                    weight * values[nComponents * nodes_[i] + c];
            }
        }
    }
    setZero(values, nComponents);
    addToMasters(shares, values, nComponents);
}

void Foam::hangingNodes::setZero(
    UList<scalar>& values, const label nComponents) const
{
    for (const label node : nodes_)
    {
        std::fill_n(&values[nComponents * node], nComponents, scalar(0));
    }
}
