// SPDX-License-Identifier: GPL-3.0-or-later

#include "openBoundary.H"

#include "feIntegrals.H"

#include <algorithm>

Foam::openBoundary::openBoundary(
    const flowSpaces& spaces, caseFields& fields, const patchRoles& roles)
    : fields_(fields),
      onFaces_(spaces, spaces.velocity.order(), fields, roles.open),
      atNodes_(
          spaces,
          feDomain::atNodes(spaces.pressure.order()),
          fields,
          roles.open),
      pressureNodes_(spaces.pressure.nodesOn(faces().facets())),
      nodeAreas_(fe::shapeIntegrals(atNodes_.domain(), spaces.pressure)),
      nodalNu_(atNodes_.domain()), states_(roles.open.size())
{
    nodeAreas_.sumShares();
    for (const fvPatch& patch : fields.mesh().boundary())
    {
        periodic_ = periodic_ || patch.type() == "cyclic";
    }
    for (std::size_t i = 0; i < roles.open.size() && followsFlow(); ++i)
    {
        resistances_.emplace_back(
            spaces, roles.open[i], onFaces_.patches_[i].pressure.followsFlow());
    }
}

void Foam::openBoundary::followMesh()
{
    onFaces_.followMesh();
    atNodes_.followMesh();
    nodeAreas_ = fe::shapeIntegrals(atNodes_.domain(), nodeAreas_.space());
    nodeAreas_.sumShares();
}

bool Foam::openBoundary::floats(const openRule& rule) const
{
    return !rule.holdsLevel()
        && std::any_of(
            onFaces_.patches_.begin(),
            onFaces_.patches_.end(),
            [](const openSamples::patch& p) { return p.rule.holdsLevel(); });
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

bool Foam::openBoundary::followsFlow() const
{
    return std::any_of(
        onFaces_.patches_.begin(),
        onFaces_.patches_.end(),
        [](const openSamples::patch& p)
        { return p.gradient.followsFlow() || p.pressure.followsFlow(); });
}

void Foam::openBoundary::shiftPressures(const feScalarField& shift)
{
    for (openSamples* samples : {&onFaces_, &atNodes_})
    {
        samples->sample(shift, &samples->shift_, samples->innerShift_);
    }
    shifted_ = true;
}

void Foam::openBoundary::update(
    const scalar time, const patchMoment moment, const dirichletBoundary& given)
{
    if (onFaces_.update(time, moment) || std::exchange(shifted_, false))
    {
        // The conditions have just been updated
        atNodes_.update(
            time, moment == patchMoment::step ? patchMoment::stored : moment);

        const auto valueOf = [this](const openSamples::patch& p, const label i)
        { return p.pressure.values()[i] - onFaces_.shift_[p.samples[i]]; };

        scalar extremes[2] = {-VGREAT, -VGREAT};
        for (const openSamples::patch& p : onFaces_.patches_)
        {
            for (label i = 0; !floats(p.rule) && i < p.samples.size(); ++i)
            {
                const scalar value = valueOf(p, i);
                extremes[0] = max(extremes[0], value);
                extremes[1] = max(extremes[1], -value);
            }
        }
        maxOverRanks(extremes, 2);
        pressureRange_ = extremes[0] + extremes[1];

        // Measured from the highest value, a uniform pressure leaves exactly
        // zero
        scalar sums[2] = {0, 0};
        for (const openSamples::patch& p : onFaces_.patches_)
        {
            if (!floats(p.rule))
            {
                onFaces_.integrate(
                    p,
                    [&](const label i) { return valueOf(p, i) - extremes[0]; },
                    sums);
            }
        }
        sumOverRanks(sums, 2);
        pressureLevel_ = extremes[0] + sums[1] / sums[0];
    }

    // A wall may drag fluid in beside some that leaves. Under a mild damping,
    // bearings from Re 400 on still had two such profiles.
    constexpr scalar besideWall = 100;
    const scalar strength = given.speed() > 0 ? besideWall
        : pressureRange_ > 0                  ? 0.5
                                              : 0;
    straightened_ =
        holdsGradients_ ? tensor(strength * given.unstirred()) : tensor::zero;
}

void Foam::openBoundary::linearise(
    const scalar time, const feVectorField& U, const scalar speed)
{
    for (std::size_t i = 0; i < resistances_.size(); ++i)
    {
        if (resistances_[i].follows)
        {
            onFaces_.patches_[i].pressure.update(time);
            atNodes_.patches_[i].pressure.update(time, patchMoment::stored);
        }
    }
    measureResistances(resistances_, fields_, U, speed);

    // The pressures have slopes along the faces. So the speeds that they came
    // from need theirs, or r would count that change twice.
    for (std::size_t i = 0; i < resistances_.size(); ++i)
    {
        for (openSamples* samples : {&onFaces_, &atNodes_})
        {
            openSamples::patch& p = samples->patches_[i];
            if (resistances_[i].follows)
            {
                p.pressure.spread(resistances_[i].knownSpeeds, p.knownSpeeds);
            }
        }
    }
}

Foam::scalar Foam::openBoundary::pressureError(
    const feVectorField& U, const scalar speed)
{
    scalar worst = 0;
    for (std::size_t i = 0; i < resistances_.size(); ++i)
    {
        const outletResistance& outlet = resistances_[i];
        if (!outlet.follows)
        {
            continue;
        }

        const fvsPatchScalarField& flux =
            fields_.phi().boundaryField()[outlet.patch];
        const scalarField local(
            outlet.r * (flux / flux.patch().magSf() - outlet.knownSpeeds));

        patchSampler<scalar>& sampler = onFaces_.patches_[i].pressure;
        const scalarField linear(
            sampler.faceValues() + outlet.rise(U) + local, sampler.faces());
        const scalar scale = pressureRange_ + sqr(speed)
            + speed * (sumMag(outlet.R) * outlet.area + outlet.meanLocal);
        for (const scalar error : scalarField(sampler.preview() - linear))
        {
            worst = max(worst, mag(error) / scale);
        }
    }
    return resistances_.empty() ? 0 : maxOverRanks(worst);
}

void Foam::openBoundary::findStates(const openFlow& flow)
{
    using type = openRule::pressureType;
    const std::vector<openSamples::patch>& patches = onFaces_.patches_;

    if (std::any_of(
            patches.begin(),
            patches.end(),
            [](const openSamples::patch& p)
            {
                return p.rule.pressure >= type::mean
                    || p.rule.freePressureAtInflow
                    || p.rule.freePressureAtOutflow;
            }))
    {
        onFaces_.findInner(flow.pressure);
        atNodes_.findInner(flow.pressure);
    }

    // Over all patches that share a mean with one
    const auto meanOf = [&](const openSamples::patch& own, const auto& valueAt)
    {
        scalar sums[2] = {0, 0};
        for (const openSamples::patch& p : patches)
        {
            if (&p == &own
                || (p.rule.pressure == type::none
                    && own.rule.pressure == type::none))
            {
                onFaces_.integrate(
                    p,
                    [&](const label i) { return valueAt(p.samples[i]); },
                    sums);
            }
        }
        sumOverRanks(sums, 2);
        return sums[1] / sums[0];
    };

    for (std::size_t i = 0; i < patches.size(); ++i)
    {
        const openSamples::patch& p = patches[i];
        states_[i] = {};
        states_[i].outlet = resistances_.empty() ? nullptr : &resistances_[i];
        states_[i].floats = floats(p.rule);
        states_[i].lagsInflow =
            lagsInflow_ && p.rule.inflow <= openRule::inflowType::tangential;
        if (p.rule.pressure >= type::mean || p.rule.freePressureAtOutflow)
        {
            states_[i].meanInner =
                meanOf(p, [this](const label s) { return onFaces_.inner_[s]; });
        }
        if (p.bare && tr(straightened_) > 0)
        {
            states_[i].straightened = straightened_;
            vector& mean = states_[i].straightTo;
            for (label d = 0; periodic_ && d < faces().mesh().dim(); ++d)
            {
                mean[d] = meanOf(
                    p,
                    [&](const label s)
                    { return onFaces_.convecting_.get(s, d); });
            }
        }
    }
}

void Foam::openBoundary::setTraction(
    const openFlow& flow, const quadratureScalarField& nu)
{
    onFaces_.takeVelocities(flow);
    findStates(flow);
    onFaces_.setTraction(
        flow.rate, nu, states_, pressureLevel_, holdsGradients_);
}

void Foam::openBoundary::setNodalTraction(
    const openFlow& flow, const feScalarField& nu)
{
    fe::interpolate(atNodes_.domain(), nodalNu_, nu);
    atNodes_.takeVelocities(flow);
    for (std::size_t i = 0; i < resistances_.size(); ++i)
    {
        states_[i].rise = resistances_[i].rise(flow.convecting);
    }
    atNodes_.setTraction(
        flow.rate, nodalNu_, states_, pressureLevel_, holdsGradients_);
}
