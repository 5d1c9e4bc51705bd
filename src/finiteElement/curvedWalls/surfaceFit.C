// SPDX-License-Identifier: GPL-3.0-or-later

#include "surfaceFit.H"

#include "wallRecovery.H"

namespace Foam
{
namespace
{

//- As a share of the way from a node to the middle of its facet
constexpr scalar nearNode = 0.05;

//- The corners of a facet that are points of the polyMesh
labelList pointsOf(const feMesh& mesh, const feMesh::facet& f)
{
    return subsetList(
        mesh.reference(f.element).faces[f.face],
        [&](const label corner) {
            return mesh.vertices().isMeshPoint(mesh.vertex(f.element, corner));
        });
}

} // namespace
} // namespace Foam

void Foam::surfaceFit::findOthers()
{
    labelHashSet following;
    for (const wallSurface& surface : surfaces_)
    {
        following.insert(surface.patches);
    }
    for (const feMesh::facet& f : boundaryFacets(mesh_))
    {
        if (!following.found(mesh_.mesh().boundaryMesh().whichPatch(f.meshFace))
            && staysFlat(bulges_, f))
        {
            for (const label node : space_.nodes(f))
            {
                others_.add(node, normalOf(mesh_, f));
            }
        }
    }
    others_.sumShares();
}

void Foam::surfaceFit::findMoving()
{
    feScalarField moves(space_);
    for (const wallSurface& surface : surfaces_)
    {
        for (const feMesh::facet& f : surface.facets(mesh_))
        {
            const SubList<label> nodes = space_.nodes(f.element);
            const labelList corners = pointsOf(mesh_, f);
            const pointField points(
                straight_, labelList(UIndirectList<label>(nodes, corners)));
            const scalarField distances(
                mag(surface.nearest(mesh_, points).points - points));
            for (const label i : space_.element(f.element).faceNodes(f.face))
            {
                const label k = corners.find(i);
                if (k < 0
                    || distances[k] > wallSurface::snapped * sizeOf(mesh_, f))
                {
                    moves[nodes[i]] = 1;
                }
            }
        }
    }
    moves.maxShares();
    moves_.set(findIndices<scalarField>(moves, 1));
}

Foam::scalar Foam::surfaceFit::lookAtPoints(
    const wallSurface& surface, const feMesh::facet& f, feScalarField& counts)
{
    const lagrangeElement& element = space_.element(f.element);
    const SubList<label> nodes = space_.nodes(f.element);
    const labelList corners = pointsOf(mesh_, f);
    const pointField points(
        straight_, labelList(UIndirectList<label>(nodes, corners)));
    const wallSurface::samples found = surface.nearest(mesh_, points);
    vectorField offsets(found.points - points);
    forAll(corners, k)
    {
        offsets[k] *= scalar(!moves_.test(nodes[corners[k]]));
    }

    for (const label i : element.faceNodes(f.face))
    {
        vector total(Zero);
        for (const label vertex : element.nodeVertices(i))
        {
            const label k = corners.find(vertex);
            total += k >= 0 ? offsets[k] : average(offsets);
        }
        missed_.put(
            nodes[i],
            missed_.get(nodes[i]) + total / element.nodeVertices(i).size());
        ++counts[nodes[i]];
    }
    return average(found.normals) & normalOf(mesh_, f);
}

void Foam::surfaceFit::addPlanes(
    const wallSurface& surface,
    const feMesh::facet& f,
    const scalar side,
    const scalar inwards,
    const bitSet& wanted,
    nodePlanes& planes) const
{
    const labelList nodes = subsetList(
        space_.nodes(f),
        [this](const label node) { return moves_.test(node); });
    pointField places(nodes.size());
    forAll(nodes, i)
    {
        places[i] = placeOf(nodes[i]);
    }

    if (std::none_of(
            nodes.begin(),
            nodes.end(),
            [&](const label node) { return wanted.test(node); }))
    {
        return;
    }

    const pointField probes(places + inwards * (average(places) - places));
    wallSurface::samples found = surface.nearest(mesh_, probes);
    const vector outwards = normalOf(mesh_, f);

    // A chord beside an edge may be nearer to the other side of that than to
    // its own arc, so look again from before the facet and from behind it
    const auto isAcross = [&](const vector& n)
    { return mag(n & outwards) < 0.5; };
    for (const scalar shift : {0.5, -0.5})
    {
        if (inwards > 0
            && std::any_of(
                found.normals.begin(), found.normals.end(), isAcross))
        {
            const wallSurface::samples again = surface.nearest(
                mesh_,
                pointField(probes + shift * sizeOf(mesh_, f) * outwards));
            forAll(nodes, i)
            {
                if (isAcross(found.normals[i])
                    && mag(again.normals[i] & outwards) > 0.8)
                {
                    found.points[i] = again.points[i];
                    found.normals[i] = again.normals[i];
                }
            }
        }
    }

    forAll(nodes, i)
    {
        // The wall across a thin gap faces the other way
        const vector& n = found.normals[i];
        if (wanted.test(nodes[i]) && (n & outwards) * side > -0.25
            && mag(n) > 0.5)
        {
            const vector unit = normalised(n);
            planes.add(nodes[i], unit, unit & (found.points[i] - places[i]));
        }
    }
}

Foam::nodePlanes Foam::surfaceFit::improve(
    const scalar inwards, const bitSet& wanted)
{
    nodePlanes planes(space_);
    for (std::size_t k = 0; k < surfaces_.size(); ++k)
    {
        const List<feMesh::facet> facets = surfaces_[k].facets(mesh_);
        forAll(facets, i)
        {
            addPlanes(
                surfaces_[k], facets[i], sides_[k][i], inwards, wanted, planes);
        }
    }
    planes.sumShares();

    for (label node = 0; node < space_.nNodes(); ++node)
    {
        if (planes.hasAny(node))
        {
            bulges_.put(
                node,
                bulges_.get(node) + planes.nearest(node, others_.along(node)));
        }
    }
    return planes;
}

void Foam::surfaceFit::finish()
{
    feScalarField state(space_);
    for (const wallSurface& surface : surfaces_)
    {
        for (const feMesh::facet& f : surface.facets(mesh_))
        {
            const scalar own = staysFlat(bulges_, f) ? 1 : 2;
            for (const label node : space_.nodes(f))
            {
                state[node] = max(state[node], own);
            }
        }
    }
    state.maxShares();

    forAll(state, node)
    {
        fitted_.set(node, state[node] > 0);
        if (state[node] == 1 && !others_.hasAny(node))
        {
            bulges_.put(node, Zero);
        }
    }
}

Foam::surfaceFit::surfaceFit(
    const std::vector<wallSurface>& surfaces, feVectorField& bulges)
    : surfaces_(surfaces), bulges_(bulges), space_(bulges.space()),
      mesh_(space_.mesh()), straight_(space_.positions()),
      moves_(space_.nNodes()), missed_(space_), others_(space_), planes_(space_)
{
    for (point& x : straight_)
    {
        x = mesh_.plane().toLocal(x - mesh_.plane().globalPosition(Zero));
    }
    findOthers();
    findMoving();

    feScalarField counts(space_);
    for (const wallSurface& surface : surfaces)
    {
        scalarField& sides = sides_.emplace_back();
        const List<feMesh::facet> facets = surface.facets(mesh_);
        sides.resize(facets.size());
        forAll(facets, i)
        {
            sides[i] = lookAtPoints(surface, facets[i], counts);
        }
    }
    counts.sumShares();
    missed_.sumShares();
    forAll(counts, node)
    {
        missed_.put(node, missed_.get(node) / max(counts[node], scalar(1)));
    }

    // A plane that is sought further in is surer to be the facet's own, and one
    // that is sought nearer is more exact
    improve(0.5, moves_);
    planes_ = improve(nearNode, moves_);
    improve(0, moves_);
    finish();
}

Foam::tensor Foam::surfaceFit::tangents(const label node) const
{
    // The facets of a coarse STL file differ by this, and are no features
    constexpr scalar smooth = 0.25;

    return planes_.hasAny(node) ? planes_.along(node, smooth) : tensor::zero;
}

void Foam::surfaceFit::restore(const bitSet& nodes)
{
    improve(nearNode, nodes);
    improve(0, nodes);
}
