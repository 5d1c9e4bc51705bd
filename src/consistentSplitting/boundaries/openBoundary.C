// SPDX-License-Identifier: GPL-3.0-or-later

#include "openBoundary.H"

#include "feIntegrals.H"
#include "patchConditions.H"
#include "patchPoints.H"
#include "totalPressureFvPatchScalarField.H"
#include "volFields.H"

#include <algorithm>

namespace Foam
{
namespace
{

//- The static pressure, or the total one: the backflow term is its dynamic head
patchSampler<scalar> samplePressure(
    fvPatchScalarField& p, const patchPoints& at)
{
    patchSampler<scalar> sampler(
        p,
        givesTotalPressure(p) ? patchDatum::none : patchDatum::value,
        at.positions,
        at.faces);

    if (p.type() == "totalPressure")
    {
        sampler.follow(refCast<totalPressureFvPatchScalarField>(p).p0());
    }
    else if (givesTotalPressure(p))
    {
        sampler.follow(Function1<scalar>::New("p0", patchEntries(p)));
    }
    return sampler;
}

} // namespace
} // namespace Foam

Foam::openSamples::openSamples(
    const feMesh& mesh,
    const label order,
    volVectorField& U,
    volScalarField& p,
    const patchParts& parts)
    : domain_(mesh, facetsOf(parts), order), gradient_(domain_),
      inflow_(domain_), pressure_(domain_), damped_(domain_), spared_(domain_),
      held_(domain_), bare_(domain_)
{
    const List<patchPoints> points = patchPoints::of(domain_);

    for (const patchPart& part : parts)
    {
        const patchPoints& at = points[part.patch];
        const labelList& samples = at.samples;
        fvPatchVectorField& velocity = U.boundaryFieldRef()[part.patch];

        // The value of such a condition is a result
        const patchDatum inflow = velocity.type() == "pressureInletVelocity"
            ? patchDatum::none
            : patchDatum::value;

        patches_.push_back(
            {samples,
             {velocity, patchDatum::gradient, at.positions, at.faces},
             {velocity, inflow, at.positions, at.faces},
             samplePressure(p.boundaryFieldRef()[part.patch], at)});

        for (const label sample : samples)
        {
            damped_.put(sample, scalar(part.damping != backflow::none));
            bare_.put(
                sample,
                scalar(
                    part.damping == backflow::none
                    && velocity.type() == "zeroGradient"));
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

void Foam::openBoundary::holdGradients(const flowSpaces& spaces, const bool on)
{
    const label order = spaces.velocity.order();
    const labelList items = faces().sampleItems();
    forAll(items, sample)
    {
        const feMesh::facet& f = faces().facets()[items[sample]];
        const scalar thickness = spaces.sizes.volumes[f.element]
            / faceArea(faces().mesh(), f.element, f.face);
        const bool held = on && onFaces_.damped_.get(sample) == 0;
        onFaces_.held_.put(
            sample, held ? thickness / (order * (order + 1)) : 0);
    }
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
