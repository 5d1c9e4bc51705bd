// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodeLinks.H"

#include <algorithm>

void Foam::nodeLinks::add(
    const label node, const sharedNodes::key& key, const tensor& rotation)
{
    nodes_.append(node);
    keys_.append(key);
    rotations_.append(rotation);
}

void Foam::nodeLinks::addPeriodic(
    const feMesh& mesh,
    const feMesh::facet& facet,
    const lagrangeElement& element,
    const labelUList& nodes)
{
    const periodicFaces::side* side = mesh.periodic().find(facet.meshFace);
    if (side == nullptr)
    {
        return;
    }

    const face& f = mesh.mesh().faces()[facet.meshFace];
    const auto image = [&](const label corner)
    {
        const label index = f.find(mesh.vertex(facet.element, corner));
        return index < 0 ? f.size() : side->image[index];
    };

    // The second entry, being negative, parts these keys from those of vertices
    for (const label i : element.faceNodes(facet.face))
    {
        const labelList& corners = element.nodeVertices(i);
        sharedNodes::key key{side->pair};
        forAll(corners, v)
        {
            key[1 + v] = -sharedNodes::weightLimit * image(corners[v])
                - element.nodeWeights(i)[v];
        }
        std::sort(key.begin() + 1, key.end());
        add(nodes[i], key, side->rotation);
    }
}

void Foam::nodeLinks::connect(const meshVertices& vertices)
{
    shared_.emplace(vertices, keys_);
    keys_.clearStorage();
}

void Foam::nodeLinks::renumber(const labelUList& oldToNew)
{
    inplaceRenumber(oldToNew, nodes_);
}

Foam::List<Foam::sharedNodes::origin> Foam::nodeLinks::bestOffers(
    const labelList& numbers, const Map<tensor>& rotations) const
{
    List<sharedNodes::origin> origins(nodes_.size());
    forAll(nodes_, i)
    {
        origins[i] = {
            numbers[nodes_[i]],
            rotations_[i] & rotations.lookup(nodes_[i], tensor::I)};
    }
    shared_->takeLeast(origins);
    return origins;
}

Foam::Map<Foam::tensor> Foam::nodeLinks::takeLeast(labelList& numbers) const
{
    Map<tensor> rotations;
    for (bool changed = true; changed; reduce(changed, orOp<bool>()))
    {
        const List<sharedNodes::origin> best = bestOffers(numbers, rotations);

        changed = false;
        forAll(nodes_, i)
        {
            if (best[i].number < numbers[nodes_[i]])
            {
                changed = true;
                numbers[nodes_[i]] = best[i].number;

                const tensor rotation = rotations_[i].T() & best[i].rotation;
                rotations.erase(nodes_[i]);
                if (mag(rotation - tensor::I) > 1e-12)
                {
                    rotations.insert(nodes_[i], rotation);
                }
            }
        }
    }
    return rotations;
}

Foam::Map<Foam::vector> Foam::nodeLinks::findAxes(
    const labelList& numbers, const Map<tensor>& rotations) const
{
    const List<sharedNodes::origin> best = bestOffers(numbers, rotations);

    Map<vector> axes;
    forAll(nodes_, i)
    {
        const tensor round = rotations_[i].T() & best[i].rotation
            & rotations.lookup(nodes_[i], tensor::I).T();

        if (mag(round - tensor::I) > 1e-4)
        {
            // R + R^T - (tr R - 1) I is a multiple of the axis times itself
            const tensor dyad = round + round.T() - (tr(round) - 1) * tensor::I;
            vector axis = dyad.x();
            axis = mag(dyad.y()) > mag(axis) ? dyad.y() : axis;
            axis = mag(dyad.z()) > mag(axis) ? dyad.z() : axis;
            axes.set(nodes_[i], axis / mag(axis));
        }
    }
    return axes;
}
