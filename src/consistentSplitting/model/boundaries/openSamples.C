// SPDX-License-Identifier: GPL-3.0-or-later

#include "openSamples.H"

#include "directionMixedFvPatchFields.H"
#include "feIntegrals.H"
#include "frameBoundaries.H"
#include "patchConditions.H"
#include "patchPoints.H"
#include "totalPressureFvPatchScalarField.H"
#include "volFields.H"
#include "zeroGradientFvPatchFields.H"

namespace Foam
{
namespace
{

patchSampler<scalar> samplePressure(
    fvPatchScalarField& p, const openRule& rule, const patchPoints& at)
{
    const bool given = rule.pressure == openRule::pressureType::given;
    patchSampler<scalar> sampler(
        p,
        given ? patchDatum::value : patchDatum::none,
        at.positions,
        at.faces);

    if (const char* function = pressureCondition::of(p).function)
    {
        sampler.follow(Function1<scalar>::New(function, patchEntries(p)));
    }
    else if (rule.pressure == openRule::pressureType::total)
    {
        sampler.follow(refCast<totalPressureFvPatchScalarField>(p).p0());
    }
    return sampler;
}

patchSampler<vector> sampleVelocity(
    fvPatchVectorField& U, const patchPoints& at)
{
    const velocityCondition::dataType data = velocityCondition::of(U).data;
    patchSampler<vector> sampler(
        U,
        data == velocityCondition::refValue ? patchDatum::value
                                            : patchDatum::none,
        at.positions,
        at.faces);

    if (data == velocityCondition::tangentialValue)
    {
        sampler.follow(refCast<directionMixedFvPatchVectorField>(U).refValue());
    }
    return sampler;
}

vector sampleOf(
    const quadratureVectorField& field, const label sample, const label dim)
{
    return {
        field.get(sample, 0),
        field.get(sample, 1),
        dim == 3 ? field.get(sample, 2) : 0};
}

} // namespace
} // namespace Foam

Foam::openSamples::openSamples(
    const flowSpaces& spaces,
    const label order,
    caseFields& fields,
    const patchParts& parts)
    : spaces_(spaces), domain_(spaces.mesh, facetsOf(parts), order),
      convecting_(domain_), last_(domain_), old_(domain_), mesh_(domain_),
      known_(domain_), drag_(domain_), ofSlope_(domain_)
{
    measure();
    inner_.resize(weights_.size(), 0.0);
    shift_ = inner_;
    innerShift_ = inner_;

    const List<patchPoints> points = patchPoints::of(domain_);
    for (const patchPart& part : parts)
    {
        const patchPoints& at = points[part.patch];
        fvPatchVectorField& velocity =
            fields.U().boundaryFieldRef()[part.patch];
        patches_.push_back(
            {part.rule,
             at.samples,
             {velocity, patchDatum::gradient, at.positions, at.faces},
             sampleVelocity(velocity, at),
             samplePressure(
                 fields.p().boundaryFieldRef()[part.patch], part.rule, at),
             isA<zeroGradientFvPatchVectorField>(velocity)
                 && part.rule.pressure != openRule::pressureType::total,
             scalarField(at.samples.size(), Zero),
             {}});

        patch& added = patches_.back();
        followFrames(added.given, fields, part.patch);

        added.frame.resize(at.samples.size(), vector::zero);
        for (label i = 0; part.rule.absolute && i < added.frame.size(); ++i)
        {
            added.frame[i] = spaces.mesh.plane().toLocal(
                fields.frame().velocity(at.positions[i]));
        }

        added.gradient.addSlopes(spaces.mesh);
        added.given.addSlopes(spaces.mesh);
        added.pressure.addSlopes(spaces.mesh);
    }
}

void Foam::openSamples::measure()
{
    quadratureVectorField normals(domain_);
    quadratureScalarField weights(domain_);
    fe::evaluate(domain_, normals, [](const auto& q) { return q.normal(); });
    fe::evaluate(domain_, weights, [](const auto& q) { return q.weight(); });

    const label k = spaces_.velocity.order();
    const labelList items = domain_.sampleItems();
    normals_.resize(items.size());
    weights_.resize(items.size());
    layers_.resize(items.size());
    forAll(items, s)
    {
        const feMesh::facet& f = domain_.facets()[items[s]];
        normals_[s] = sampleOf(normals, s, spaces_.mesh.dim());
        weights_[s] = weights.get(s);
        layers_[s] = spaces_.sizes.volumes[f.element]
            / (faceArea(spaces_.mesh, f.element, f.face) * k * (k + 1));
    }
}

void Foam::openSamples::followMesh()
{
    measure();
    const pointField all = domain_.samplePositions();
    for (patch& p : patches_)
    {
        const pointField positions(all, p.samples);
        p.gradient.moveTo(positions);
        p.given.moveTo(positions);
        p.pressure.moveTo(positions);
    }
}

void Foam::openSamples::takeVelocities(const openFlow& flow)
{
    if (spaces_.motion)
    {
        fe::interpolate(domain_, mesh_, spaces_.motion->nodal());
    }

    fe::interpolate(domain_, convecting_, flow.convecting);
    if (std::any_of(
            patches_.begin(),
            patches_.end(),
            [](const patch& p)
            {
                return p.rule.outflow >= openRule::outflowType::advected
                    || p.rule.freePressureAtInflow
                    || p.rule.freePressureAtOutflow;
            }))
    {
        fe::interpolate(domain_, last_, flow.last);
        fe::interpolate(domain_, old_, flow.old);
    }
}

bool Foam::openSamples::update(const scalar time, const patchMoment moment)
{
    bool changed = false;
    for (patch& p : patches_)
    {
        changed = p.gradient.update(time, moment) || changed;
        changed = p.given.update(time, moment) || changed;
        changed = p.pressure.update(time, moment) || changed;
    }
    return changed;
}

void Foam::openSamples::sample(
    const feScalarField& p, scalarField* here, scalarField& inside) const
{
    quadratureScalarField values(domain_);
    quadratureScalarField slopes(domain_);
    fe::interpolate(domain_, values, p);
    fe::evaluate(
        domain_,
        slopes,
        [](const auto& q, const auto& f)
        { return fe::dot(q.normal(), f.grad); },
        p);

    const label k = spaces_.velocity.order();
    forAll(inside, s)
    {
        inside[s] =
            values.get(s) - slopes.get(s) * layers_[s] * k * (k + 1) / 2;
        if (here != nullptr)
        {
            (*here)[s] = values.get(s);
        }
    }
}

void Foam::openSamples::findInner(const feScalarField& p)
{
    sample(p, nullptr, inner_);
    inner_ += innerShift_;
}

void Foam::openSamples::setTraction(
    const scalar rate,
    const quadratureScalarField& nu,
    const std::vector<patchState>& states,
    const scalar level,
    const bool holdsGradients)
{
    const solutionPlane& plane = spaces_.mesh.plane();

    for (std::size_t patchi = 0; patchi < patches_.size(); ++patchi)
    {
        const patch& p = patches_[patchi];
        const patchState& state = states[patchi];
        forAll(p.samples, i)
        {
            const label s = p.samples[i];
            const vector& n = normals_[s];
            const vector a = sampleOf(convecting_, s, plane.dim());
            const vector last = sampleOf(last_, s, plane.dim());
            const vector w = sampleOf(mesh_, s, plane.dim());
            const scalar speedIn = max((w - a) & n, scalar(0));
            Foam::linearTraction t = p.rule.traction(
                {n,
                 layers_[s],
                 nu.get(s),
                 a,
                 last,
                 rate,
                 sampleOf(old_, s, plane.dim()),
                 plane.toLocal(p.gradient.values()[i]),
                 plane.toLocal(p.given.values()[i]),
                 p.frame[i],
                 w},
                holdsGradients);

            const tensor along = tensor::I - n * n;
            t.draw(
                speedIn * transform(along, state.straightened),
                state.straightTo);

            if (state.lagsInflow)
            {
                t.draw(speedIn * tensor::I, a);
            }

            if (state.outlet != nullptr)
            {
                const label face = p.pressure.faces()[i];
                t.draw(state.outlet->r[face] * n * n, p.knownSpeeds[i] * n);
            }

            scalar pressure = p.pressure.values()[i] - level + state.rise;
            const scalar toInner =
                inner_[s] - (state.floats ? pressure : state.meanInner);
            if (p.rule.pressure >= openRule::pressureType::mean)
            {
                pressure += toInner;
            }
            else if (p.rule.freePressureAtOutflow)
            {
                pressure += (1 - openRule::entering(last - w, n)) * toInner;
            }
            if (p.rule.freePressureAtInflow)
            {
                pressure +=
                    openRule::entering(last - w, n) * (inner_[s] - pressure);
            }

            known_.put(s, vector(t.known - (pressure - shift_[s]) * n));
            drag_.put(s, t.drag);
            ofSlope_.put(s, t.ofSlope);
        }
    }
}
