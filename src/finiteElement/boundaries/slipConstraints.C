// SPDX-License-Identifier: GPL-3.0-or-later

#include "slipConstraints.H"

#include "nodalWeights.H"
#include "unitConversion.H"

namespace Foam
{
namespace
{

//- At each node, the sum of n n over some directions. It is kept in the frame
//  of the node's owner, so that the ranks can add it up.
class directionSums
{
    feField sums_;

public:
    explicit directionSums(const feSpace& space) : sums_(space, 9)
    {
    }

    void add(const label node, const tensor& dyad)
    {
        const tensor R = sums_.space().rotation(node);
        const tensor turned = R.T() & dyad & R;
        for (direction c = 0; c < 9; ++c)
        {
            sums_.at(node)[c] += turned[c];
        }
    }

    //- Add the normals of some facets, and return their means, weighted by
    //  each node's shape function
    feVectorField addFacets(const UList<feMesh::facet>& facets)
    {
        const feSpace& space = sums_.space();
        const feDomain domain(space.mesh(), facets, space.order());
        const List<List<vector>> areas = itemIntegrals<vector>(domain, space);

        // Somewhat under the share that the corner of a square has
        const label k = max(space.order(), label(2));
        const scalar least = 0.72 / sqr(k * (k + 1.0));

        feVectorField means(space);
        feScalarField sizes(space);

        forAll(facets, item)
        {
            const vector area = sum(areas[item]);
            const feMesh::facet& f = facets[item];
            for (const label i : space.element(f.element).faceNodes(f.face))
            {
                const label node = space.nodes(f.element)[i];
                add(node, area * area / magSqr(area));

                // A quadratic triangle has no integral at its vertices
                const bool none =
                    (areas[item][i] & area) < least * magSqr(area);
                const vector share = none ? least * area : areas[item][i];
                means.put(node, means.get(node) + share);
                sizes[node] += mag(share);
            }
        }
        means.sumShares();
        sizes.sumShares();

        for (label node = 0; node < space.nNodes(); ++node)
        {
            means.put(node, means.get(node) / (sizes[node] + ROOTVSMALL));
        }
        return means;
    }

    void share()
    {
        sums_.sumShares();
    }

    bool isZero(const label node) const
    {
        return sums_.at(node)[0] + sums_.at(node)[4] + sums_.at(node)[8] == 0;
    }

    tensor operator[](const label node) const
    {
        tensor total;
        std::copy_n(sums_.at(node), 9, total.v_);
        const tensor R = sums_.space().rotation(node);
        return R & total & R.T();
    }
};

//- The eigenvectors whose eigenvalues pass a share of the largest
DynamicList<vector> mainDirections(tensor sums, const scalar share)
{
    DynamicList<vector> directions;
    scalar largest = 0;

    while (tr(sums) > max(share * largest, 1e-12) && directions.size() < 3)
    {
        // A high power keeps only the leading eigenvectors
        tensor power = sums;
        for (int squaring = 0; squaring < 40; ++squaring)
        {
            const tensor unit = power / mag(power);
            power = unit & unit.T();
            if (magSqr(power - unit) < sqr(SMALL))
            {
                break;
            }
        }
        vector v = power.x();
        v = mag(power.y()) > 1.001 * mag(v) ? power.y() : v;
        v = mag(power.z()) > 1.001 * mag(v) ? power.z() : v;
        v /= mag(v);

        const vector image = sums & v;
        const scalar value = v & image;
        largest = max(largest, value);
        if (value <= share * largest)
        {
            break;
        }
        directions.append(v);
        sums -= value * v * v;
    }
    return directions;
}

//- Those of a node on walls: more than one at a sharp edge
DynamicList<vector> wallDirections(
    const tensor& sums, const scalar featureAngle)
{
    return mainDirections(sums, sqr(std::tan(degToRad(featureAngle) / 2)));
}

//- At each node where an edge of exempt nodes ends, the sum of t t over the
//  directions t of such edges
directionSums edgeEnds(
    const feSpace& space,
    const UList<feMesh::facet>& walls,
    const directionSums& normals,
    const bitSet& exempt,
    const scalar featureAngle)
{
    // A smooth edge turns by less than the feature angle at a node, and so
    // leaves the mean of its two chords by half of that
    const scalar crossing = sqr(std::sin(degToRad(featureAngle) / 2));

    directionSums ends(space);
    const pointField positions(space.positions());
    const solutionPlane& plane = space.mesh().plane();
    for (const feMesh::facet& f : walls)
    {
        const labelList nodes(space.nodes(f));
        for (const label onEdge : nodes)
        {
            if (!exempt.test(onEdge))
            {
                continue;
            }

            // The facet's node that lies most nearly along the edge
            const tensor across = normals[onEdge];
            scalar least = tr(across) * crossing;
            label end = -1;
            vector tangent(Zero);
            for (const label node : nodes)
            {
                const vector t = normalised(
                    plane.toLocal(positions[node])
                    - plane.toLocal(positions[onEdge]));
                const vector image = across & t;
                if (node != onEdge && (t & image) < least)
                {
                    least = t & image;
                    end = node;
                    tangent = t;
                }
            }
            if (end >= 0 && !exempt.test(end))
            {
                ends.add(end, tangent * tangent);
            }
        }
    }
    ends.share();
    return ends;
}

} // namespace
} // namespace Foam

Foam::bitSet Foam::convexEdges(
    const feSpace& space,
    const UList<feMesh::facet>& walls,
    const scalar featureAngle)
{
    directionSums directions(space);
    directions.addFacets(walls);
    directions.share();

    const feDomain domain(space.mesh(), walls, space.order());
    const List<List<vector>> areas = itemIntegrals<vector>(domain, space);
    const pointField positions(space.positions());

    // Sums over the facets around each node, of unit vectors
    feVectorField toCentres(space);
    feVectorField normals(space);
    forAll(walls, item)
    {
        const labelList nodes(space.nodes(walls[item]));
        const point centre = average(pointField(positions, nodes));
        for (const label node : nodes)
        {
            const vector along = space.mesh().plane().toLocal(centre)
                - space.mesh().plane().toLocal(positions[node]);
            toCentres.put(node, toCentres.get(node) + normalised(along));
            normals.put(node, normals.get(node) + normalised(sum(areas[item])));
        }
    }
    toCentres.sumShares();
    normals.sumShares();

    // Where an edge ends on a flat wall, the product may be zero
    constexpr scalar clearly = 0.01;

    bitSet convex(space.nNodes());
    forAll(convex, node)
    {
        convex.set(
            node,
            (toCentres.get(node) & normals.get(node)) > clearly
                && wallDirections(directions[node], featureAngle).size() > 1);
    }
    return convex;
}

void Foam::addSlip(
    feConstraints& constraints,
    const feSpace& space,
    const UList<feMesh::facet>& walls,
    const UList<feMesh::facet>& planes,
    const scalar featureAngle,
    const bitSet& exempt)
{
    directionSums smooth(space);
    const feVectorField normals = smooth.addFacets(walls);
    smooth.share();

    const directionSums ends =
        edgeEnds(space, walls, smooth, exempt, featureAngle);

    directionSums exact(space);
    exact.addFacets(planes);
    forAllConstIters(space.axes(), axis)
    {
        exact.add(axis.key(), tensor::I - *axis * *axis);
    }
    exact.share();

    boolList fixed(space.nNodes(), false);
    UIndirectList<bool>(fixed, constraints.nodes()) = true;
    const scalar halfAngle = degToRad(featureAngle) / 2;

    // A mean of unit normals is about one on a wall, and zero at a thin edge
    constexpr scalar uncancelled = 0.5;

    forAll(fixed, node)
    {
        if (fixed[node] || (smooth.isZero(node) && exact.isZero(node)))
        {
            continue;
        }

        tensor projector = tensor::I;
        for (const vector& n : mainDirections(exact[node], 1e-6))
        {
            projector -= n * n;
        }

        DynamicList<vector> directions = wallDirections(
            exempt.test(node) ? tensor::zero : smooth[node], featureAngle);

        const vector mean = normals.get(node);
        if (directions.size() == 3 && tr(ends[node]) > 0.5)
        {
            // The walls that make the edge are normal to it, and drop out
            directions = wallDirections(
                smooth[node] & ends[node] & smooth[node], featureAngle);
        }
        else if (directions.size() == 1 && mag(mean) > uncancelled)
        {
            // Not at a thin edge: the normals of its sides cancel, and what is
            // left points along the wall, or for a baffle anywhere
            directions[0] = mean / mag(mean);
        }

        for (const vector& n : directions)
        {
            const vector rest = projector & n;
            if (mag(rest) > std::sin(halfAngle))
            {
                projector -= rest * rest / magSqr(rest);
            }
        }

        if (tr(projector) < 2.5)
        {
            constraints.addSliding(node, projector);
        }
    }
}
