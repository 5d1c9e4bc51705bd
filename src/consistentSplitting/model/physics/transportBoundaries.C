// SPDX-License-Identifier: GPL-3.0-or-later

#include "transportBoundaries.H"

#include "fixedValueFvPatchFields.H"
#include "inletOutletFvPatchFields.H"
#include "mixedFvPatchFields.H"
#include "patchConditions.H"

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

Foam::transportBoundaries::transportBoundaries(
    volScalarField& field,
    const flowParts& flow,
    const carryingVelocity& carrier)
    : flow_(flow), carrier_(carrier), faces_(carrier.faces()),
      stiffness_(faces_), diffusivity_(faces_), slope_(faces_),
      lastOutflow_(faces_), exchange_(faces_), known_(faces_), value_(faces_),
      holding_(faces_), bringing_(faces_), penalty_(faces_), gradient_(faces_),
      exchanges_(faces_.nItems(), Zero)
{
    findStiffness();

    const std::vector<kind> kinds = kindsOf(field, flow.viscosity.eddies());
    for (label i = 0; i < label(kinds.size()); ++i)
    {
        if (kinds[i] != kind::none)
        {
            addPatch(kinds[i], field.boundaryFieldRef()[i]);
        }
    }
}

void Foam::transportBoundaries::findStiffness()
{
    // Nitsche's method is stable from k^2 over the height of a box on. The rest
    // is for simplices, corners and curved elements.
    const scalar factor = 2 * sqr(flow_.spaces.velocity.order() + 1.0);

    fe::evaluate(
        faces_,
        stiffness_,
        [&](const auto& q) {
            return q.squaredCrossingRate(
                q.normal(), flow_.spaces.mesh.cellDim());
        });
    for (label sample = 0; sample < fe::nLanes * faces_.nPoints(); ++sample)
    {
        stiffness_.put(sample, factor * std::sqrt(stiffness_.get(sample)));
    }
}

Foam::pointField Foam::transportBoundaries::positionsOf(
    const patchPoints& at, const labelUList& nodes) const
{
    pointField positions(at.positions);
    if (!nodes.empty())
    {
        positions.append(pointField(flow_.spaces.velocity.positions(), nodes));
    }
    return positions;
}

void Foam::transportBoundaries::followMesh()
{
    findStiffness();
    for (patch& p : patches_)
    {
        p.sampler.moveTo(positionsOf(p.at, p.nodes));
    }
}

void Foam::transportBoundaries::addPatch(
    const kind type, fvPatchScalarField& condition)
{
    const label patchi = condition.patch().index();
    const patchPoints& at = carrier_.pointsOf(patchi);
    const feSpace& space = flow_.spaces.velocity;

    patchDatum datum =
        type == kind::gradient ? patchDatum::gradient : patchDatum::none;
    DynamicList<label> faces(at.faces);
    DynamicList<label> nodes;
    if (type == kind::value)
    {
        datum = patchDatum::value;
        for (const feMesh::facet& f : space.mesh().facets(labelList(1, patchi)))
        {
            for (const label node : space.nodes(f))
            {
                nodes.append(node);
                faces.append(f.meshFace);
            }
        }
    }

    const bool updated = type > kind::gradient
        && !wordList{"mixed", "inletOutlet", "outletInlet"}.found(
            condition.type());
    patches_.push_back(
        {type,
         condition,
         at,
         nodes,
         {condition, datum, positionsOf(at, nodes), faces},
         updated});

    // A wall function keeps the flux that each face has in finite volumes
    const eddyModel* model = flow_.viscosity.eddies();
    if (model == nullptr || !model->wallFunctions().found(patchi))
    {
        patches_.back().sampler.addSlopes(space.mesh());
    }
}

bool Foam::transportBoundaries::readsCells() const
{
    return std::any_of(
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
        p.range =
            p.type == kind::mixed ? p.range : valueRange::of(mixed.refValue());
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

void Foam::transportBoundaries::update(const patchMoment moment)
{
    const scalar time = flow_.mesh().time().value();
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
        else if (
            p.type == kind::value && onAnyRank(!p.sampler.faceValues().empty()))
        {
            p.range = valueRange::of(p.sampler.faceValues());
        }
    }
}

void Foam::transportBoundaries::setPatch(const patch& p, valueRange& range)
{
    // A value that is given for one direction of the flow has at most this
    // times its speed as the exchange. That fades with the speed, so iterations
    // settle.
    constexpr scalar oneWay = 1e4;

    const fvPatch& where = p.condition.patch();
    const auto* mixed =
        dynamic_cast<const mixedFvPatchScalarField*>(&p.condition);

    forAll(p.at.samples, j)
    {
        const label sample = p.at.samples[j];
        const label i = p.at.faces[j] - where.start();
        const scalar D = diffusivity_.get(sample);
        const scalar in = max(-carrier_.outflow().get(sample), scalar(0));
        const scalar perDistance = where.deltaCoeffs()[i];
        const scalar stiff = D * stiffness_.get(sample);

        // How far the value is held, and how far entering fluid has it
        scalar held = 0;
        scalar brought = 0;

        scalar gradient = 0;
        scalar exchange = 0;
        if (p.type == kind::value)
        {
            held = brought = 1;
        }
        else if (p.type == kind::gradient)
        {
            gradient = p.sampler.values()[j];
        }
        else if (p.type == kind::mixed)
        {
            const scalar f = brought = mixed->valueFraction()[i];
            held = scalar(f == 1);
            exchange = f < 1 ? f / (1 - f) * D * perDistance : 0;
            gradient = f < 1 ? p.refGrad[j] : 0;
        }
        else
        {
            const scalar speed = lastOutflow_.get(sample)
                * (p.type == kind::inflowValue ? -oneWay : oneWay);
            held = speed > 0 ? speed / max(speed, stiff) : 0;
            brought = scalar(p.type == kind::inflowValue || speed > 0);
        }

        // Entering fluid holds the value too, and with no false flux
        exchange += max(held * stiff, brought * in);

        scalar value = 0;
        if (exchange == 0)
        {
            range.push(gradient);
        }
        else if (p.type == kind::value)
        {
            value = p.range.clamp(p.sampler.values()[j]);
        }
        else
        {
            value = p.range.clamp(p.refValue[j]);
            range.add(mixed->refValue()[i] + D * gradient / exchange);
            if (held > 0 || brought * in > 0)
            {
                given_.add(mixed->refValue()[i]);
            }
        }

        exchange_.put(sample, exchange);
        known_.put(sample, D * gradient + exchange * value);
        value_.put(sample, value);
        holding_.put(sample, held * D);
        bringing_.put(sample, brought * in);
        gradient_.put(sample, gradient);
        penalty_.put(sample, exchange > 0 ? 0 : in * sqr(2 / perDistance));
    }

    if (p.type == kind::value)
    {
        for (const scalar value : p.sampler.values())
        {
            given_.add(p.range.clamp(value));
        }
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
    const feScalarField& D,
    const std::optional<cellDiffusivity>& cells,
    valueRange& range)
{
    given_ = {};
    const timeHistory& history = flow_.history;
    carrier_.findOutflow(
        history[min(history.nKnown() - 1, label(1))].U, lastOutflow_);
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
        else
        {
            setPatch(p, range);
        }
    }
    fe::integrateItems<1>(
        faces_,
        [this](const auto& q) { return q(exchange_); },
        [this](const label item, const auto& total)
        { exchanges_[item] = total[0]; });
}

void Foam::transportBoundaries::imposeValues(feScalarField& s) const
{
    // The sum of the values at each node, and their number
    feField sums(s.space(), 2);
    for (const patch& p : patches_)
    {
        forAll(p.nodes, i)
        {
            sums.at(p.nodes[i])[0] +=
                p.range.clamp(p.sampler.values()[p.at.samples.size() + i]);
            sums.at(p.nodes[i])[1] += 1;
        }
    }
    sums.sumShares();

    forAll(s, node)
    {
        const scalar* sum = sums.at(node);
        s[node] = sum[1] > 0 ? sum[0] / sum[1] : s[node];
    }
}

void Foam::transportBoundaries::warnIfUnresolved(
    const scalar byGradient, const scalar whole)
{
    // In a lid-driven cavity the flux is then a tenth too high or more
    constexpr scalar mostApart = 1.25;

    if (whole > mostApart * byGradient + ROOTVSMALL
        && !std::exchange(hasWarned_, true))
    {
        WarningInFunction
            << "The flux of " << patches_[0].condition.internalField().name()
            << " through the boundary is " << whole / (byGradient + VSMALL)
            << " times what its gradient gives: the mesh does not resolve its"
            << " boundary layer, and the flux may be wrong." << nl
            << "    Refine the mesh at the walls." << endl;
    }
}

Foam::scalar Foam::transportBoundaries::addTo(
    flowBalance& balance, const feScalarField& s) const
{
    scalar fluid = 0;
    fe::integrateItems<2>(
        faces_,
        [this](const auto& q, const auto& u)
        {
            const fe::lanes out = q(carrier_.outflow());
            return fe::vec<2>{{inflowAt(q, u) - out * u.value, out}};
        },
        [&](label, const auto& total)
        {
            balance.addInflow(total[0]);
            fluid += total[1];
        },
        s);
    return fluid;
}

Foam::scalarField Foam::transportBoundaries::inflow(const feScalarField& s)
{
    const feMesh& elements = s.space().mesh();
    const polyMesh& mesh = elements.mesh();

    scalar gross[2] = {0, 0};
    scalarField result(mesh.nFaces() - mesh.nInternalFaces(), Zero);
    fe::integrateItems<3>(
        faces_,
        [this](const auto& q, const auto& u)
        {
            const fe::lanes gap = q(value_) - u.value;
            const fe::lanes whole = inflowAt(q, u) - q(bringing_) * gap;
            return fe::vec<3>{
                {q(holding_) * fe::dot(q.normal(), u.grad),
                 whole,
                 q(holding_)}};
        },
        [&](const label item, const auto& total)
        {
            const bool isHeld = total[2] > 0;
            gross[0] += mag(total[0]);
            gross[1] += isHeld ? mag(total[1]) : 0;
            result[faces_.facets()[item].meshFace - mesh.nInternalFaces()] +=
                elements.plane().depth() * total[1];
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
