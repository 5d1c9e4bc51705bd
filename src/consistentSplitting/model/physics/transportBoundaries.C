// SPDX-License-Identifier: GPL-3.0-or-later

#include "transportBoundaries.H"

#include "fixedValueFvPatchFields.H"
#include "inletOutletFvPatchFields.H"
#include "mixedFvPatchFields.H"
#include "patchConditions.H"
#include "wallFvPatch.H"

std::vector<Foam::transportBoundaries::kind> Foam::transportBoundaries::kindsOf(
    const volScalarField& field, const eddyModel* model)
{
    const auto matches = [](const char* types, const word& type)
    { return wordRe(types, wordRe::REGEX)(type); };

    std::vector<kind> kinds(
        field.mesh().boundaryMesh().nNonProcessor(), kind::none);
    for (std::size_t i = 0; i < kinds.size(); ++i)
    {
        const fvPatchScalarField& condition = field.boundaryField()[label(i)];
        const word& type = condition.type();
        if (matches("symmetry|symmetryPlane|cyclic|wedge|empty", type)
            || (!condition.coupled() && !onAnyRank(!condition.empty())))
        {
            continue;
        }

        // These need the old values of the cells, write into them, or have
        // another region or another flux
        const bool foreign = matches(
                                 "advective|waveTransmissive|.*InternalValue|.*"
                                 "::.*|.*Baffle.*|.*Coupled.*",
                                 type)
            || patchEntries(condition).getOrDefault<word>("phi", "phi")
                != "phi";

        if (isA<fixedValueFvPatchScalarField>(condition))
        {
            kinds[i] =
                model != nullptr && model->wallFunctions().found(label(i))
                ? kind::wallValue
                : kind::value;
        }
        else if (
            type == "slip" || givesGradient(condition)
            || givesGradientExpression(condition))
        {
            kinds[i] = kind::gradient;
        }
        else if (
            isA<inletOutletFvPatchScalarField>(condition)
            || type == "uniformInletOutlet")
        {
            kinds[i] = kind::inflowValue;
        }
        else if (isA<mixedFvPatchScalarField>(condition))
        {
            kinds[i] = type == "outletInlet" ? kind::outflowValue : kind::mixed;
        }

        if (foreign || kinds[i] == kind::none)
        {
            FatalErrorInFunction
                << "The patch " << condition.patch().name() << " has " << type
                << " in " << field.objectPath() << ", which is not supported."
                << nl << "Use zeroGradient, inletOutlet, or a type derived from"
                << " fixedValue, fixedGradient or mixed, with the flux phi."
                << exit(FatalError);
        }
    }
    return kinds;
}

Foam::labelList Foam::transportBoundaries::patchesOf(
    const std::initializer_list<kind> wanted) const
{
    return subsetList(
        identity(label(kinds_.size())),
        [&](const label i)
        { return std::count(wanted.begin(), wanted.end(), kinds_[i]) > 0; });
}

Foam::transportBoundaries::transportBoundaries(
    volScalarField& field, const flowParts& flow)
    : flow_(flow), kinds_(kindsOf(field, flow.viscosity.eddies())),
      values_(field, flow.spaces.velocity, {patchesOf({kind::value}), {}}),
      faces_(
          flow.spaces.mesh,
          flow.spaces.mesh.facets(patchesOf(
              {kind::value,
               kind::gradient,
               kind::inflowValue,
               kind::outflowValue,
               kind::mixed,
               kind::wallValue})),
          flow.spaces.velocity.order()),
      weights_(faces_), normals_(faces_), velocity_(faces_),
      diffusivity_(faces_), slope_(faces_), outflow_(faces_),
      lastOutflow_(faces_), exchange_(faces_), known_(faces_), penalty_(faces_),
      gradient_(faces_)
{
    fe::evaluate(faces_, weights_, [](const auto& q) { return q.weight(); });
    fe::evaluate(faces_, normals_, [](const auto& q) { return q.normal(); });

    const List<patchPoints> points = patchPoints::of(faces_);
    for (label i = 0; i < label(kinds_.size()); ++i)
    {
        if (kinds_[i] == kind::none)
        {
            continue;
        }

        fvPatchScalarField& condition = field.boundaryFieldRef()[i];
        const bool updated = kinds_[i] > kind::gradient
            && !wordList{"mixed", "inletOutlet", "outletInlet"}.found(
                condition.type());
        const patchDatum datum = kinds_[i] == kind::gradient
            ? patchDatum::gradient
            : patchDatum::none;
        patches_.push_back(
            {kinds_[i],
             condition,
             points[i],
             {condition, datum, points[i].positions, points[i].faces},
             updated});

        // A wall function keeps the flux that each face has in finite volumes
        const eddyModel* model = flow.viscosity.eddies();
        if (model == nullptr || !model->wallFunctions().found(i))
        {
            patches_.back().sampler.addSlopes(flow.spaces.mesh);
        }
    }
}

bool Foam::transportBoundaries::readsCells() const
{
    return values_.updatedByOpenFOAM()
        || std::any_of(
               patches_.begin(),
               patches_.end(),
               [](const patch& p)
               { return p.updated || p.sampler.updatedByOpenFOAM(); });
}

void Foam::transportBoundaries::takeMixedData(
    patch& p, const patchMoment moment)
{
    const auto& mixed = refCast<const mixedFvPatchScalarField>(p.condition);
    if (p.updated && moment != patchMoment::step)
    {
        // OpenFOAM has not worked them out yet, so some may be unset
        p.refValue.map(mixed.refValue(), p.sampler.faces());
        p.refGrad.map(mixed.refGrad(), p.sampler.faces());
        return;
    }

    if (p.updated || !std::exchange(p.taken, true))
    {
        p.sampler.spread(mixed.refValue(), p.refValue);
        p.sampler.spread(mixed.refGrad(), p.refGrad);
    }

    const scalarField& f = mixed.valueFraction();
    if (p.type == kind::mixed && !f.empty() && (min(f) < 0 || max(f) > 1))
    {
        FatalErrorInFunction << "The valueFraction on "
                             << p.condition.patch().name() << " in "
                             << p.condition.internalField().objectPath()
                             << " must be from 0 to 1." << exit(FatalError);
    }
}

void Foam::transportBoundaries::update(
    const patchMoment moment, feScalarField& s)
{
    const scalar time = flow_.mesh().time().value();
    values_.update(time, s, moment);

    for (patch& p : patches_)
    {
        p.sampler.update(time, moment);
        if (p.updated && moment == patchMoment::step)
        {
            p.condition.evaluate();
        }
        if (isA<mixedFvPatchScalarField>(p.condition)
            && p.type > kind::gradient)
        {
            takeMixedData(p, moment);
        }
    }
}

void Foam::transportBoundaries::findOutflow(
    const patch& p, quadratureScalarField& outflow) const
{
    // The nodes of a curved wall that moves along itself leak less than this
    // share of its speed. One that sucks or blows has more.
    constexpr scalar leak = 1e-3;

    const fvPatch& where = p.condition.patch();
    if (!flow_.boundaries.fluxPatches().found(where.index()))
    {
        return;
    }

    const label dim = flow_.spaces.mesh.dim();
    scalarField fluxes(where.size(), Zero);
    scalarField speeds(where.size(), Zero);
    forAll(p.at.samples, j)
    {
        const label sample = p.at.samples[j];
        const label i = p.at.faces[j] - where.start();
        const vector w = flow_.fields.zones().velocityAt(
            where.faceCells()[i], p.at.positions[j]);

        scalar normal = 0;
        for (label c = 0; c < dim; ++c)
        {
            normal +=
                (velocity_.get(sample, c) - w[c]) * normals_.get(sample, c);
            speeds[i] += weights_.get(sample) * mag(velocity_.get(sample, c));
        }
        outflow.put(sample, normal);
        fluxes[i] += weights_.get(sample) * normal;
    }

    for (label j = 0; j < p.at.samples.size() && isA<wallFvPatch>(where); ++j)
    {
        const label i = p.at.faces[j] - where.start();
        if (mag(fluxes[i]) <= leak * speeds[i])
        {
            outflow.put(p.at.samples[j], scalar(0));
        }
    }
}

void Foam::transportBoundaries::findOutflow(
    const feVectorField& U, quadratureScalarField& outflow)
{
    fe::interpolate(faces_, velocity_, U);
    for (const patch& p : patches_)
    {
        findOutflow(p, outflow);
    }
}

void Foam::transportBoundaries::setPatch(const patch& p, valueRange& range)
{
    // A value that is given for one direction of the flow has this times its
    // speed as the exchange. That fades with the speed, so iterations settle,
    // and at a Peclet number of one it misses the value by the inverse.
    constexpr scalar oneWay = 1e4;

    // A valueFraction of one leaves this to the first cell
    constexpr scalar leastRest = 1e-8;

    const fvPatch& where = p.condition.patch();
    const auto* mixed =
        dynamic_cast<const mixedFvPatchScalarField*>(&p.condition);

    forAll(p.at.samples, j)
    {
        const label sample = p.at.samples[j];
        const label i = p.at.faces[j] - where.start();
        const scalar D = diffusivity_.get(sample);
        const scalar in = max(-outflow_.get(sample), scalar(0));
        const scalar perDistance = where.deltaCoeffs()[i];

        scalar gradient = p.sampler.values()[j];
        scalar exchange = 0;
        if (p.type == kind::inflowValue)
        {
            exchange = oneWay * max(-lastOutflow_.get(sample), scalar(0));
        }
        else if (p.type == kind::outflowValue)
        {
            exchange = oneWay * max(lastOutflow_.get(sample), scalar(0));
        }
        else if (p.type == kind::mixed)
        {
            const scalar f = mixed->valueFraction()[i];
            exchange = f / max(1 - f, leastRest) * (D * perDistance + in);
            gradient = f < 1 ? p.refGrad[j] : 0;
        }

        const scalar known =
            D * gradient + (exchange > 0 ? exchange * p.refValue[j] : 0);

        // At a patch's edge a slope leads beyond the values that were given
        exchange > 0 ? range.add(mixed->refValue()[i] + D * gradient / exchange)
                     : range.push(gradient);

        exchange_.put(sample, exchange);
        known_.put(sample, known);
        gradient_.put(sample, gradient);
        penalty_.put(sample, exchange > 0 ? 0 : in * sqr(2 / perDistance));
    }
}

void Foam::transportBoundaries::setWall(
    const patch& p, const cellDiffusivity& D, valueRange& range)
{
    const fvPatch& where = p.condition.patch();
    const auto* mixed =
        dynamic_cast<const mixedFvPatchScalarField*>(&p.condition);

    forAll(p.at.samples, j)
    {
        const label i = p.at.faces[j] - where.start();
        scalar f = p.type == kind::gradient ? 0 : 1;
        scalar value = p.condition[i];
        scalar gradient = p.sampler.values()[j];
        if (p.type != kind::wallValue && p.type != kind::gradient)
        {
            f = mixed->valueFraction()[i];
            value = mixed->refValue()[i];
            gradient = mixed->refGrad()[i];
        }

        const scalar conductance = D.conductance(
            where,
            i,
            diffusivity_.get(p.at.samples[j]),
            slope_.get(p.at.samples[j]),
            f);
        const scalar exchange = f * conductance;
        const scalar known = exchange * value
            + (1 - f) * conductance * gradient / where.deltaCoeffs()[i];
        exchange > 0 ? range.add(known / exchange) : range.push(known);

        exchange_.put(p.at.samples[j], exchange);
        known_.put(p.at.samples[j], known);
    }
}

void Foam::transportBoundaries::setTerms(
    const feVectorField& U,
    const feScalarField& D,
    const std::optional<cellDiffusivity>& cells,
    valueRange& range)
{
    const timeHistory& history = flow_.history;
    findOutflow(history[min(history.nKnown() - 1, label(1))].U, lastOutflow_);
    findOutflow(U, outflow_);
    fe::interpolate(faces_, diffusivity_, D);
    if (cells)
    {
        fe::evaluate(
            faces_,
            slope_,
            [](const auto& q, const auto& f)
            { return fe::dot(q.normal(), f.grad); },
            D);
    }
    for (const patch& p : patches_)
    {
        if (cells && cells->wallFunctions().found(p.condition.patch().index()))
        {
            setWall(p, *cells, range);
        }
        else if (p.type != kind::value)
        {
            setPatch(p, range);
        }
    }
}

void Foam::transportBoundaries::warnIfUnresolved(
    const scalar byGradient, const scalar byResidual)
{
    // In a lid-driven cavity the flux is then a tenth too high or more
    constexpr scalar mostApart = 1.25;

    if (byResidual > mostApart * byGradient + ROOTVSMALL
        && !std::exchange(hasWarned_, true))
    {
        WarningInFunction
            << "The flux of " << patches_[0].condition.internalField().name()
            << " through the boundary is " << byResidual / (byGradient + VSMALL)
            << " times what its gradient gives: the mesh does not resolve its"
            << " boundary layer, and the flux may be wrong." << nl
            << "    Refine the mesh at the walls." << endl;
    }
}

Foam::scalarField Foam::transportBoundaries::inflow(
    const feScalarField& s, const feScalarField* residual)
{
    const feSpace& space = s.space();
    const polyMesh& mesh = space.mesh().mesh();
    const auto isGiven = [&](const feMesh::facet& f) {
        return kinds_[mesh.boundaryMesh().whichPatch(f.meshFace)]
            == kind::value;
    };

    quadratureScalarField given(faces_);
    const labelList items = faces_.sampleItems();
    forAll(items, sample)
    {
        given.put(sample, scalar(isGiven(faces_.facets()[items[sample]])));
    }
    const auto byGradient = [&](const auto& q, const auto& u)
    { return q(given) * q(diffusivity_) * fe::dot(q.normal(), u.grad); };

    // Each facet has its own integral, and an equal share of the rest at its
    // nodes
    feScalarField rest(space);
    feScalarField counts(space);
    if (residual != nullptr)
    {
        rest.set(1, *residual);
        fe::addTested(
            faces_,
            rest,
            [&](const auto& q, const auto& u)
            { return fe::source(-1.0 * byGradient(q, u)); },
            s);
    }
    for (const feMesh::facet& f : subsetList(faces_.facets(), isGiven))
    {
        for (const label node : space.nodes(f))
        {
            ++counts[node];
        }
    }
    rest.sumShares();
    counts.sumShares();

    scalar gross[2] = {0, 0};
    scalarField result(mesh.nFaces() - mesh.nInternalFaces(), Zero);
    fe::integrateItems<1>(
        faces_,
        [&](const auto& q, const auto& u)
        { return byGradient(q, u) + q(known_) - q(exchange_) * u.value; },
        [&](const label item, const auto& total)
        {
            const feMesh::facet& f = faces_.facets()[item];
            scalar own = total[0];
            for (const label node : isGiven(f) ? space.nodes(f) : labelList())
            {
                own += rest[node] / counts[node];
            }
            gross[0] += mag(total[0]);
            gross[1] += mag(own);
            result[f.meshFace - mesh.nInternalFaces()] +=
                space.mesh().plane().depth() * own;
        },
        s);

    sumOverRanks(gross, 2);

    // A sudden start has a thin layer for a while, and a uniform field has only
    // rounding
    constexpr scalar resolved = 1e-6;
    if (mesh.time().writeTime() && gMax(s) - gMin(s) > resolved * gMax(mag(s)))
    {
        warnIfUnresolved(gross[0], gross[1]);
    }
    return result;
}
