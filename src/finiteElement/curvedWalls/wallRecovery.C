// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallRecovery.H"

#include "processorCyclicPolyPatch.H"
#include "unitConversion.H"

#include <vector>

namespace Foam
{
namespace
{

//- An edge of a boundary facet
struct boundaryEdge
{
    label middle;
    label ends[2];

    //- From the first end to the second
    vector chord;
};

//- The harmonic mean of what the two ends ask for; none if they disagree
vector limited(const vector& a, const vector& b)
{
    if ((a & b) <= 0)
    {
        return Zero;
    }
    const vector mean = a / mag(a) + b / mag(b);
    return mag(a) * mag(b) / (mag(a) + mag(b)) * mean;
}

class recovery
{
    const feSpace& space_;
    scalar cosFeature_;
    std::vector<boundaryEdge> edges_;

    //- At each node, the number of facets and the sum of their unit normals
    feScalarField nFacets_;
    feVectorField normals_;

    //- At each vertex, the normal that is exact on spheres (Max, 1999)
    feVectorField vertexNormals_;

    //- At each vertex, the sharp edges: their number, and the sum of e/|e|^2
    feScalarField nSharp_;
    feVectorField sharpSum_;

    static void add(feVectorField& field, const label node, const vector& v)
    {
        field.put(node, field.get(node) + v);
    }

    void addFacet(const feMesh::facet& f)
    {
        const feMesh& mesh = space_.mesh();
        const lagrangeElement& element = space_.element(f.element);
        const SubList<label> nodes = space_.nodes(f.element);
        const labelList& corners = element.cell().faces[f.face];
        const auto x = [&](const label i)
        {
            return mesh.vertices().position(
                mesh.vertex(f.element, corners[i % corners.size()]));
        };

        const label n = corners.size();
        const vector normal = n == 2 ? (x(1) - x(0)) ^ vector(0, 0, 1)
                                     : (x(2) - x(0)) ^ (x(3) - x(1));
        for (const label i : element.faceNodes(f.face))
        {
            ++nFacets_[nodes[i]];
            add(normals_, nodes[i], normal / mag(normal));
        }

        for (label i = 0; i < (n == 2 ? 1 : n); ++i)
        {
            const label a = corners[i];
            const label b = corners[(i + 1) % n];
            const vector next = x(i + 1) - x(i);
            const vector last = x(i + n - 1) - x(i);

            edges_.push_back(
                {nodes[element.edgeNode(a, b)], {nodes[a], nodes[b]}, next});
            add(vertexNormals_,
                nodes[a],
                (next / magSqr(next)) ^ (last / magSqr(last)));
        }
    }

    bool isSharp(const boundaryEdge& e) const
    {
        // |n1 + n2|^2 = 2 + 2 cos(angle)
        return nFacets_[e.middle] != 2
            || magSqr(normals_.get(e.middle)) < 2 + 2 * cosFeature_;
    }

    //- What one end of an edge asks for. Returns false if it has no say.
    bool ask(const boundaryEdge& e, const int end, vector& bulge) const
    {
        const label node = e.ends[end];
        const vector away = end == 0 ? e.chord : -e.chord;

        if (!isSharp(e))
        {
            if (nSharp_[node] > 0.1)
            {
                return false;
            }
            const vector n = vertexNormals_.get(node);
            bulge = -0.25 * (away & n) / (magSqr(n) + VSMALL) * n;
            return true;
        }

        if (mag(nSharp_[node] - 2) > 0.1)
        {
            return false;
        }

        // The tangent of the circle through this edge and the other one
        const vector own = away / magSqr(away);
        const vector other = sharpSum_.get(node) - own;
        if (-(own & other) < cosFeature_ * mag(own) * mag(other))
        {
            return false;
        }
        const vector tangent = (own - other) / mag(own - other);
        bulge =
            0.25 * (mag(away) * tangent - (away & tangent) * away / mag(away));
        return true;
    }

    //- The displacement of an edge's midpoint that its ends agree on
    vector arcOf(const boundaryEdge& e) const
    {
        vector asked[2] = {Zero, Zero};
        const bool first = ask(e, 0, asked[0]);
        const bool second = ask(e, 1, asked[1]);

        const vector along = e.chord / mag(e.chord);
        const vector bulge =
            first && second ? limited(asked[0], asked[1]) : asked[0] + asked[1];
        return bulge - (bulge & along) * along;
    }

    //- The share of its bulge that an edge keeps: none if the wall goes on
    //  straight from both of its ends, which are then kinks
    scalar support(
        const boundaryEdge& e, const scalar bulge, const feField& bends) const
    {
        // Of its own curvature, what the next edge needs to have
        constexpr scalar least = 0.1;
        constexpr scalar enough = 0.2;

        scalar beside = 0;
        for (int end = 0; end < 2; ++end)
        {
            vector asked;
            if (!ask(e, end, asked))
            {
                return 1;
            }
            symmTensor sum;
            std::copy_n(bends.at(e.ends[end]), symmTensor::nComponents, sum.v_);
            beside = max(beside, (sum && sqr(e.chord)) - bulge);
        }
        const scalar share = min(beside, bulge) / (bulge + VSMALL);
        return std::clamp((share - least) / (enough - least), 0.0, 1.0);
    }

public:
    recovery(const feSpace& space, const scalar featureAngle)
        : space_(space), cosFeature_(std::cos(degToRad(featureAngle))),
          nFacets_(space), normals_(space), vertexNormals_(space),
          nSharp_(space), sharpSum_(space)
    {
        for (const feMesh::facet& f : boundaryFacets(space.mesh()))
        {
            addFacet(f);
        }
        nFacets_.sumShares();
        normals_.sumShares();
        vertexNormals_.sumShares();

        for (const boundaryEdge& e : edges_)
        {
            // Each facet of the edge adds its share
            const scalar share = isSharp(e) ? 1 / nFacets_[e.middle] : 0;
            const vector inverse = share * e.chord / magSqr(e.chord);
            nSharp_[e.ends[0]] += share;
            nSharp_[e.ends[1]] += share;
            add(sharpSum_, e.ends[0], inverse);
            add(sharpSum_, e.ends[1], -inverse);
        }
        nSharp_.sumShares();
        sharpSum_.sumShares();
    }

    const feVectorField& normals() const
    {
        return normals_;
    }

    feVectorField displacements() const
    {
        // At each vertex, the sum of curvature times t t over its edges, for
        // their unit tangents t
        feField bends(space_, symmTensor::nComponents);
        for (const boundaryEdge& e : edges_)
        {
            const symmTensor own = mag(arcOf(e)) / nFacets_[e.middle]
                * sqr(e.chord / magSqr(e.chord));
            for (direction c = 0; c < symmTensor::nComponents; ++c)
            {
                bends.at(e.ends[0])[c] += own[c];
                bends.at(e.ends[1])[c] += own[c];
            }
        }
        bends.sumShares();

        feVectorField result(space_);
        for (const boundaryEdge& e : edges_)
        {
            vector bulge = arcOf(e);
            bulge *= support(e, mag(bulge), bends);

            // Less is the rounding of a flat wall's points
            if (mag(bulge) > 1e-5 * mag(e.chord))
            {
                add(result, e.middle, bulge / nFacets_[e.middle]);
            }
        }
        result.sumShares();
        return result;
    }
};

} // namespace
} // namespace Foam

Foam::List<Foam::feMesh::facet> Foam::boundaryFacets(const feMesh& mesh)
{
    DynamicList<label> patches;
    for (const polyPatch& patch : mesh.mesh().boundaryMesh())
    {
        if (!isA<processorPolyPatch>(patch)
            || isA<processorCyclicPolyPatch>(patch))
        {
            patches.append(patch.index());
        }
    }
    return mesh.facets(patches);
}

Foam::feVectorField Foam::recoverWalls(
    const feSpace& space, const scalar featureAngle, feVectorField& normals)
{
    const recovery walls(space, featureAngle);
    normals.set(1, walls.normals());
    return walls.displacements();
}
