// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchRims.H"

#include "rankMessages.H"

Foam::scalar Foam::patchRims::sample::weight() const
{
    // The vertices of a quadratic triangle have no area
    constexpr scalar least = 1e-6;
    return mag(area) + least * mag(facetArea);
}

Foam::patchRims::patchRims(const feSpace& space, const label nPatches)
    : space_(space), ofPatches_(nPatches, Zero)
{
}

void Foam::patchRims::find(
    const bitSet& shared,
    const feConstraints& sliding,
    const UList<feMesh::facet>& slipWalls)
{
    // Faces lie in one plane if they are within 30 degrees of each other
    const scalar cosine = std::cos(constant::mathematical::pi / 12);

    feVectorField normals(space_);
    feScalarField counts(space_);
    for (const sample& s : samples_)
    {
        normals.put(s.node, normals.get(s.node) + s.normal());
        ++counts[s.node];
    }
    normals.sumShares();
    counts.sumShares();
    feVectorField free(normals);
    sliding.project(free);

    const bitSet slips(space_.nNodes(), space_.nodesOn(slipWalls));
    forAll(counts, node)
    {
        const scalar size = mag(normals.get(node));
        const scalar allowed = mag(free.get(node));
        const bool isRim = (shared.test(node) && allowed > cosine * size)
            || (slips.test(node) && 2 * allowed < size);
        if (isRim && size > cosine * counts[node])
        {
            normals_.insert(
                node,
                normalised(
                    2 * allowed < size ? normals.get(node) : free.get(node)));
        }
    }

    for (const feMesh::facet& f : slipWalls)
    {
        const labelList nodes = space_.nodes(f);
        const auto isRim = [this](const label node)
        { return normals_.found(node); };
        if (std::any_of(nodes.begin(), nodes.end(), isRim))
        {
            sealed_.append(f.meshFace);
        }
    }

    const auto isElsewhere = [this](const sample& s)
    { return !normals_.found(s.node); };
    samples_.erase(
        std::remove_if(samples_.begin(), samples_.end(), isElsewhere),
        samples_.end());
    samples_.shrink_to_fit();
    any_ = onAnyRank(!samples_.empty());
}

void Foam::patchRims::setSpeeds(
    const std::function<vector(label, label)>& given)
{
    // Along its own face's normal, so that a wall which slides passes nothing
    for (sample& s : samples_)
    {
        s.speed = given(s.patch, s.index) & s.normal();
    }
}

Foam::scalar Foam::patchRims::area(const label patch) const
{
    scalar total = 0;
    for (const sample& s : samples_)
    {
        total += s.patch == patch ? s.weight() : 0;
    }
    return total;
}

void Foam::patchRims::raise(const label patch, const scalar speed)
{
    for (sample& s : samples_)
    {
        s.speed += s.patch == patch ? speed : 0;
    }
}

void Foam::patchRims::impose(feVectorField& values)
{
    if (!any_)
    {
        return;
    }

    // At each node: the given flux, the flux of its value, and the area
    feField sums(space_, 3);
    for (const sample& s : samples_)
    {
        scalar* sum = sums.at(s.node);
        sum[0] += s.weight() * s.speed;
        sum[1] += s.weight() * (values.get(s.node) & s.normal());
        sum[2] += s.weight() * (normals_[s.node] & s.normal());
    }
    sums.sumShares();

    forAllConstIters(normals_, normal)
    {
        const scalar* sum = sums.at(normal.key());
        values.put(
            normal.key(),
            values.get(normal.key()) + (sum[0] - sum[1]) / sum[2] * *normal);
    }

    ofPatches_ = 0;
    ofFaces_.clear();
    for (const sample& s : samples_)
    {
        const scalar flux =
            s.weight() * (s.speed - (values.get(s.node) & s.normal()));
        ofPatches_[s.patch] += flux;
        ofFaces_(s.meshFace, 0) += flux;
    }
}
