// SPDX-License-Identifier: GPL-3.0-or-later

#include "openBoundary.H"

#include "feIntegrals.H"
#include "volFields.H"

#include <algorithm>

Foam::openSamples::openSamples(
    const feMesh& mesh,
    const label order,
    volVectorField& U,
    volScalarField& p,
    const patchParts& parts)
    : domain_(mesh, facetsOf(parts), order), gradient_(domain_),
      inflow_(domain_), pressure_(domain_), damped_(domain_), spared_(domain_)
{
    const pointField positions = domain_.samplePositions();
    labelList meshFaces = domain_.sampleItems();
    labelList samplePatches(meshFaces.size());
    forAll(meshFaces, i)
    {
        meshFaces[i] = domain_.facets()[meshFaces[i]].meshFace;
        samplePatches[i] = mesh.mesh().boundaryMesh().whichPatch(meshFaces[i]);
    }

    for (const patchPart& part : parts)
    {
        const label patchi = part.patch;
        const labelList samples = findIndices(samplePatches, patchi);
        const pointField points(positions, samples);
        const labelList faces(labelUIndList(meshFaces, samples));

        patches_.push_back(
            {samples,
             {U.boundaryFieldRef()[patchi],
              patchDatum::gradient,
              points,
              faces},
             {U.boundaryFieldRef()[patchi], patchDatum::value, points, faces},
             {p.boundaryFieldRef()[patchi], patchDatum::value, points, faces}});

        for (const label sample : samples)
        {
            damped_.put(sample, scalar(part.damping != backflow::none));
            spared_.put(sample, scalar(part.damping == backflow::tangential));
        }
    }
}

bool Foam::openSamples::update(const scalar time)
{
    bool changed = false;
    for (patch& p : patches_)
    {
        changed = p.gradient.update(time) || changed;
        changed = p.inflow.update(time) || changed;
        changed = p.pressure.update(time) || changed;
    }
    return changed;
}

void Foam::openSamples::store(const scalar level)
{
    const solutionPlane& plane = domain_.mesh().plane();
    for (const patch& p : patches_)
    {
        forAll(p.samples, i)
        {
            gradient_.put(p.samples[i], plane.toLocal(p.gradient.values()[i]));
            inflow_.put(p.samples[i], plane.toLocal(p.inflow.values()[i]));
            pressure_.put(p.samples[i], p.pressure.values()[i] - level);
        }
    }
}

Foam::openBoundary::openBoundary(
    const flowSpaces& spaces,
    volVectorField& U,
    volScalarField& p,
    const patchParts& parts)
    : onFaces_(spaces.mesh, spaces.velocity.order(), U, p, parts),
      atVertices_(spaces.mesh, feDomain::atVertices, U, p, parts),
      pressureNodes_(spaces.pressure.nodesOn(faces().facets())),
      vertexAreas_(fe::shapeIntegrals(atVertices_.domain(), spaces.pressure)),
      area_(fe::measure(faces()))
{
    vertexAreas_.sumShares();
}

bool Foam::openBoundary::updatedByOpenFOAM() const
{
    return std::any_of(
        onFaces_.patches_.begin(),
        onFaces_.patches_.end(),
        [](const openSamples::patch& p) {
            return p.gradient.updatedByOpenFOAM()
                || p.pressure.updatedByOpenFOAM();
        });
}

void Foam::openBoundary::update(const scalar time)
{
    if (!onFaces_.update(time))
    {
        return;
    }
    atVertices_.update(time);

    scalar extremes[2] = {-VGREAT, -VGREAT};
    for (const openSamples::patch& p : onFaces_.patches_)
    {
        for (const scalar value : p.pressure.values())
        {
            extremes[0] = max(extremes[0], value);
            extremes[1] = max(extremes[1], -value);
        }
    }
    maxOverRanks(extremes, 2);
    pressureRange_ = extremes[0] + extremes[1];

    // Measured from the highest value, a uniform pressure leaves exactly zero
    onFaces_.store(extremes[0]);
    const scalar excess = fe::integral(
        faces(), [this](const auto& q) { return q(onFaces_.pressure_); });
    level_ = extremes[0] + excess / area_;

    onFaces_.store(level_);
    atVertices_.store(level_);
}
