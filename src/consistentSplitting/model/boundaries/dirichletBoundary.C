// SPDX-License-Identifier: GPL-3.0-or-later

#include "dirichletBoundary.H"

#include "faceProfiles.H"
#include "fixedNormalSlipFvPatchFields.H"
#include "frameBoundaries.H"
#include "nodalWeights.H"
#include "volFields.H"
#include "wallFvPatch.H"
#include "womersleyVelocity.H"

#include <algorithm>

namespace Foam
{
namespace
{

//- A womersleyVelocity finds its profile once
void checkStays(
    const fvPatch& patch, const pointField& before, const UList<point>& now)
{
    // What a motion solver may leave at points that are to stay
    const scalar allowed = 1e-6 * patch.boundaryMesh().mesh().bounds().mag();
    if (gMax(mag(now - before)) > allowed)
    {
        FatalErrorInFunction
            << "The patch " << patch.name()
            << " has womersleyVelocity and moves, which is not supported." << nl
            << "Hold its points, or give it flowRateInletVelocity."
            << exit(FatalError);
    }
}

} // namespace
} // namespace Foam

Foam::dirichletBoundary::dirichletBoundary(
    const flowSpaces& spaces,
    caseFields& fields,
    const patchParts& parts,
    const feConstraints& sliding,
    const slipBoundary& slip)
    : space_(spaces.velocity), sliding_(sliding), slip_(slip),
      motion_(spaces.motion),
      faces_(spaces.mesh, facetsOf(parts), space_.order()),
      nodes_(space_.nodesOn(faces_.facets())),
      rims_(space_, label(parts.size())), values_(space_),
      sums_(nSums * parts.size(), Zero)
{
    const pointField positions = space_.positions();
    feVectorField normals(space_);
    patches_.reserve(parts.size());
    const List<List<vector>> areas = itemIntegrals<vector>(faces_, space_);
    labelRange items(0, 0);
    for (const patchPart& part : parts)
    {
        items = labelRange(items.start() + items.size(), part.facets.size());
        fvPatchVectorField& condition =
            fields.U().boundaryFieldRef()[part.patch];

        samplePoints points;
        const List<sample> samples = findSamples(
            patches_.size(), items, areas, positions, points, normals);
        patches_.push_back(
            {condition.patch(),
             items,
             samples,
             {condition,
              movesWithMesh(condition) ? patchDatum::none : patchDatum::value,
              points.positions,
              points.meshFaces},
             {},
             {}});
        chooseData(spaces, fields, points);
    }

    findOwnNodes(normals);
}

void Foam::dirichletBoundary::followMesh()
{
    const pointField positions = space_.positions();
    const List<List<vector>> areas = itemIntegrals<vector>(faces_, space_);
    feVectorField normals(space_);

    rims_.clear();
    for (std::size_t patchi = 0; patchi < patches_.size(); ++patchi)
    {
        patch& p = patches_[patchi];
        samplePoints points;
        p.samples =
            findSamples(patchi, p.items, areas, positions, points, normals);
        if (p.hasFacesRate)
        {
            checkStays(p.where, p.sampler.positions(), points.positions);
        }
        p.sampler.moveTo(points.positions);
        p.ownNodes.clear();
        p.ownNormals.clear();

        if (p.exactFlux)
        {
            p.sampler.takeLimitsFrom(pointField(points.inner));
            p.exactFlux->followMesh();
        }
    }

    findOwnNodes(normals);
    findWinners();
}

Foam::List<Foam::dirichletBoundary::sample> Foam::dirichletBoundary::
    findSamples(
        const std::size_t patchi,
        const labelRange& items,
        const List<List<vector>>& areas,
        const pointField& positions,
        samplePoints& points,
        feVectorField& normals)
{
    const feMesh& mesh = space_.mesh();

    Map<vector> faceAreas;
    for (const label item : items)
    {
        faceAreas(faces_.facets()[item].meshFace, vector::zero) +=
            sum(areas[item]);
    }

    DynamicList<sample> samples;
    for (const label item : items)
    {
        const feMesh::facet& f = faces_.facets()[item];
        const point& centre = mesh.mesh().faceCentres()[f.meshFace];
        const vector area = sum(areas[item]);
        const scalar size = mag(area);
        const scalar near = 1e-6 * (mesh.dim() == 2 ? size : std::sqrt(size));

        const vector& curved = faceAreas[f.meshFace];
        const std::optional<wedgeAxis>& axis = mesh.plane().axis();
        const vector flat =
            mesh.plane().toLocal(mesh.mesh().faceAreas()[f.meshFace])
            / mesh.plane().depth();
        const vector straight = axis ? axis->revolvedArea(flat) : flat;

        // Further inside than the rounding of the mesh's points reaches
        constexpr scalar inwards = 1e-5;
        const point middle =
            Foam::average(pointField(positions, space_.nodes(f)));

        for (const label i : space_.element(f.element).faceNodes(f.face))
        {
            const label node = space_.nodes(f.element)[i];
            const scalar distance = mag(positions[node] - centre);

            rims_.add(
                {label(patchi),
                 samples.size(),
                 node,
                 f.meshFace,
                 area,
                 areas[item][i]});
            samples.append(sample{
                node,
                1 / max(distance, near),
                areas[item][i],
                (areas[item][i] & curved) / magSqr(curved) * straight});
            points.positions.append(positions[node]);
            points.inner.append(
                positions[node] + inwards * (middle - positions[node]));
            points.meshFaces.append(f.meshFace);
            normals.put(node, normals.get(node) + area / size);
        }
    }
    return List<sample>(std::move(samples));
}

void Foam::dirichletBoundary::chooseData(
    const flowSpaces& spaces, caseFields& fields, const samplePoints& points)
{
    const feMesh& mesh = spaces.mesh;
    patch& added = patches_.back();
    fvPatchVectorField& condition =
        fields.U().boundaryFieldRef()[added.where.index()];
    followFrames(added.sampler, fields, added.where.index());

    added.moves = movesWithMesh(condition);
    if (added.moves)
    {
        added.sampler.amend(
            [&added, &condition, &w = spaces.motion->ofWalls()](
                vectorField& values, const pointField&)
            {
                vectorField sums(condition.size(), Zero);
                scalarField areas(condition.size(), ROOTVSMALL);
                forAll(values, i)
                {
                    const sample& s = added.samples[i];
                    values[i] = globalValue(w, s.node);
                    sums[added.sampler.faces()[i]] += mag(s.area) * values[i];
                    areas[added.sampler.faces()[i]] += mag(s.area);
                }
                condition == sums / areas;
            });
    }
    else if (const auto* pulse = dynamic_cast<womersleyVelocity*>(&condition))
    {
        added.hasFacesRate = true;
        added.sampler.amend([pulse,
                             at = pointField(points.positions),
                             own = womersleyVelocity::evaluator()](
                                vectorField& values, const pointField&) mutable
                            { (own ? own : own = pulse->at(at))(values); });
    }
    else if (added.sampler.isAmended() && space_.order() > 2)
    {
        // Smoothing their steps would spoil the frame's exact motion
        added.sampler.addSlopes(mesh);
    }

    if (added.sampler.isExpression() && !added.sampler.isAmended())
    {
        added.sampler.takeLimitsFrom(pointField(points.inner));
        added.exactFlux = std::make_unique<profileFlux>(
            mesh,
            SubList<feMesh::facet>(
                faces_.facets(), added.items.size(), added.items.start()));
    }
    else if (
        const auto* normal =
            dynamic_cast<fixedNormalSlipFvPatchVectorField*>(&condition))
    {
        added.sampler.follow(normal->fixedValue());
        added.sampler.amendFaces(
            [normal](vectorField& values)
            {
                const vectorField n(normal->patch().nf());
                values = n * (n & values);
            });
    }
}

void Foam::dirichletBoundary::findOwnNodes(feVectorField& normals)
{
    // The highest patch at each node, and minus the lowest
    feField range(space_, 2);
    range.scalarField::operator=(-GREAT);
    for (std::size_t patchi = 0; patchi < patches_.size(); ++patchi)
    {
        for (const sample& s : patches_[patchi].samples)
        {
            range.at(s.node)[0] = scalar(patchi);
            range.at(s.node)[1] = max(range.at(s.node)[1], -scalar(patchi));
        }
    }
    range.maxShares();
    normals.sumShares();

    bitSet shared(space_.nNodes());
    for (const label node : nodes_)
    {
        const bool alone = range.at(node)[0] == -range.at(node)[1];
        shared.set(node, !alone);
        normals.put(node, scalar(alone) * normalised(normals.get(node)));
    }
    sliding_.project(normals);
    rims_.find(shared, sliding_, slip_.faces().facets());

    for (const label node : nodes_)
    {
        if (range.at(node)[0] == -range.at(node)[1])
        {
            patch& owner = patches_[std::size_t(range.at(node)[0])];
            owner.ownNodes.append(node);
            owner.ownNormals.append(normals.get(node));
        }
    }

    for (patch& p : patches_)
    {
        for (sample& s : p.samples)
        {
            s.ownNormal = normals.get(s.node);
        }
    }
}

bool Foam::dirichletBoundary::updatedByOpenFOAM() const
{
    return std::any_of(
        patches_.begin(),
        patches_.end(),
        [](const patch& p) { return p.sampler.updatedByOpenFOAM(); });
}

bool Foam::dirichletBoundary::followsFlow() const
{
    return std::any_of(
        patches_.begin(),
        patches_.end(),
        [](const patch& p) { return p.sampler.followsFlow(); });
}

bool Foam::dirichletBoundary::rankPatches(const scalar time)
{
    const solutionPlane& plane = space_.mesh().plane();

    sums_ = 0;
    for (std::size_t patchi = 0; patchi < patches_.size(); ++patchi)
    {
        const patch& p = patches_[patchi];
        scalar largest = 0;
        forAll(p.samples, i)
        {
            const vector& given = p.sampler.values()[i];
            const vector value =
                isUsable(given) ? plane.toLocal(given) : vector::zero;
            largest = max(largest, mag(value));

            // Face values mean the flow rate that OpenFOAM's faces give
            const vector& area =
                p.sampler.isExpression() || p.sampler.isAmended()
                ? p.samples[i].area
                : p.samples[i].straightArea;
            total(patchi, prescribedFlux) += p.hasFacesRate
                ? plane.toLocal(p.sampler.faceValues()[p.sampler.faces()[i]])
                    & p.samples[i].straightArea
                : value & area;
            total(patchi, grossFlux) += mag(value & area);
            total(patchi, grossSpeed) += mag(value) * mag(area);
        }

        if (p.exactFlux)
        {
            const scalar flux = (*p.exactFlux)(
                p.sampler.expression(), time, maxOverRanks(largest));
            total(patchi, prescribedFlux) = flux;
            for (const sumType type : {grossFlux, grossSpeed})
            {
                total(patchi, type) = max(total(patchi, type), mag(flux));
            }
        }
    }
    sumOverRanks(sums_.data(), label(actualFlux * patches_.size()));

    bool changed = false;
    for (std::size_t patchi = 0; patchi < patches_.size(); ++patchi)
    {
        const scalar moving = total(patchi, grossSpeed);
        const bool wall = isA<wallFvPatch>(patches_[patchi].where)
            || total(patchi, grossFlux) < 1e-6 * moving;

        int precedence = 0;
        if (moving > 0)
        {
            precedence = wall ? 1 : 2;
        }
        changed = changed || precedence != patches_[patchi].precedence;
        patches_[patchi].precedence = precedence;
    }
    return changed;
}

void Foam::dirichletBoundary::findWinners()
{
    const auto forAllSamples = [this](const auto& visit)
    {
        for (patch& p : patches_)
        {
            for (sample& s : p.samples)
            {
                visit(s, scalar(-p.precedence));
            }
        }
    };

    feScalarField winner(space_);
    winner.scalarField::operator=(-GREAT);
    forAllSamples([&](const sample& s, const scalar rank)
                  { winner[s.node] = max(winner[s.node], rank); });
    winner.maxShares();

    feScalarField weights(space_);
    forAllSamples(
        [&](sample& s, const scalar rank)
        {
            s.share = winner[s.node] == rank ? s.weight : 0;
            weights[s.node] += s.share;
        });
    weights.sumShares();
    forAllSamples([&](sample& s, scalar) { s.share /= weights[s.node]; });
}

void Foam::dirichletBoundary::meetSlipWalls()
{
    const auto addWalls = [this](const scalar sign)
    {
        for (const label node : slip_.movingNodes())
        {
            values_.put(
                node, values_.get(node) + sign * motion_->ofWalls().get(node));
        }
    };

    addWalls(-1);
    sliding_.project(values_);
    addWalls(1);
}

void Foam::dirichletBoundary::average(const scalar time)
{
    const solutionPlane& plane = space_.mesh().plane();
    values_.setZero();
    for (const patch& p : patches_)
    {
        forAll(p.samples, i)
        {
            const sample& s = p.samples[i];
            if (s.share == 0)
            {
                continue;
            }
            if (p.exactFlux)
            {
                p.sampler.expression().check(
                    p.sampler.positions()[i], time, p.sampler.values()[i].v_);
            }
            values_.put(
                s.node,
                values_.get(s.node)
                    + s.share * plane.toLocal(p.sampler.values()[i]));
        }
    }
    values_.sumShares();
    meetSlipWalls();
}

void Foam::dirichletBoundary::restoreFlowRates()
{
    for (std::size_t patchi = 0; patchi < patches_.size(); ++patchi)
    {
        for (const sample& s : patches_[patchi].samples)
        {
            const vector value = values_.get(s.node);
            const vector& n = s.ownNormal;
            total(patchi, actualFlux) += value & s.area;
            total(patchi, ownFlux) += mag(value & n) * (n & s.area);
            total(patchi, ownArea) += n & s.area;
        }
        total(patchi, actualFlux) += rims_.booked(label(patchi));
        total(patchi, rimArea) = rims_.area(label(patchi));
    }
    const label nDone = label(actualFlux * patches_.size());
    sumOverRanks(sums_.data() + nDone, sums_.size() - nDone);

    for (std::size_t patchi = 0; patchi < patches_.size(); ++patchi)
    {
        const scalar area = total(patchi, ownArea);
        const scalar lost =
            total(patchi, prescribedFlux) - total(patchi, actualFlux);

        if (mag(lost) <= 1e-12 * total(patchi, grossSpeed)
            || patches_[patchi].precedence == 0)
        {
            continue;
        }
        if (area <= 0 && total(patchi, rimArea) > 0)
        {
            rims_.raise(label(patchi), lost / total(patchi, rimArea));
            rims_.impose(values_);
            continue;
        }
        if (area <= 0)
        {
            if (mag(lost) < negligible * total(patchi, grossSpeed))
            {
                continue;
            }
            FatalErrorInFunction
                << "The patch " << patches_[patchi].where.name()
                << " shares all its nodes with other patches, and cannot carry"
                << " the flow that U prescribes." << nl
                << "Refine it, or use elements TaylorHood in system/fvSchemes."
                << exit(FatalError);
        }

        // Scale the normal velocity. The offset serves a patch that has none.
        const scalar offset = 1e-6 * mag(lost) / area;
        const scalar factor = lost / (total(patchi, ownFlux) + offset * area);
        forAll(patches_[patchi].ownNodes, i)
        {
            const label node = patches_[patchi].ownNodes[i];
            const vector value = values_.get(node);
            const vector& n = patches_[patchi].ownNormals[i];
            values_.put(node, value + factor * (mag(value & n) + offset) * n);
        }
    }
}

void Foam::dirichletBoundary::update(
    const scalar time, const patchMoment moment)
{
    bool changed = !slip_.movingPatches().empty();
    for (patch& p : patches_)
    {
        changed = p.sampler.update(time, moment) || changed;
        if (p.precedence < 0)
        {
            const auto usable = [](const vector& v) { return isUsable(v); };
            space_.mesh().plane().warnIfOutOfPlane(
                subsetList(p.sampler.values(), usable),
                "The velocity on " + p.where.name());
        }
    }
    if (!changed)
    {
        return;
    }

    if (rankPatches(time))
    {
        findWinners();
    }
    average(time);
    if (smoothFaceValues(values_, patches_, faces_.facets()))
    {
        meetSlipWalls();
    }
    rims_.setSpeeds(
        [this](const label patchi, const label i)
        {
            const vector& given = patches_[patchi].sampler.values()[i];
            return isUsable(given) ? space_.mesh().plane().toLocal(given)
                                   : vector::zero;
        });
    rims_.impose(values_);
    restoreFlowRates();

    scalar largest = 0;
    for (const label node : nodes_)
    {
        largest = max(largest, magSqr(values_.get(node)));
    }
    for (const label node : slip_.movingNodes())
    {
        largest = max(largest, magSqr(motion_->ofWalls().get(node)));
    }
    speed_ = std::sqrt(maxOverRanks(largest));
    findUnstirred();
}

void Foam::dirichletBoundary::findUnstirred()
{
    tensor moments(Zero);
    for (const label node : nodes_)
    {
        moments += values_.get(node) * values_.get(node);
    }
    sumOverRanks(moments.v_, tensor::nComponents);

    const tensor along = moments / (tr(moments) + VSMALL);
    const bool slides = tr(along) - magSqr(along) < negligible
        && overPatches(grossFlux) <= negligible * overPatches(grossSpeed);
    unstirred_ = slides ? tensor(tensor::I - along) : tensor::zero;
}

Foam::scalar Foam::dirichletBoundary::overPatches(const sumType type) const
{
    const label n = label(patches_.size());
    return sum(SubList<scalar>(sums_, n, type * n));
}

Foam::scalar Foam::dirichletBoundary::imbalance() const
{
    // A wall that turns seems to draw in, by the error of the time scheme. The
    // volume that it sweeps is exact, but is half a step behind the others.
    const auto& mesh = refCast<const fvMesh>(space_.mesh().mesh());
    const auto sweptBy = [&](const label patchi)
    {
        return gSum(mesh.phi().boundaryField()[patchi])
            / space_.mesh().plane().depth();
    };

    scalar net = overPatches(prescribedFlux);
    scalar swept = net;
    for (std::size_t i = 0; i < patches_.size(); ++i)
    {
        if (patches_[i].moves)
        {
            swept += sweptBy(patches_[i].where.index())
                - sums_[label(prescribedFlux * patches_.size() + i)];
        }
    }

    scalar gross =
        overPatches(grossFlux) + negligible * overPatches(grossSpeed) + VSMALL;
    if (!slip_.movingPatches().empty())
    {
        const auto sums = fe::integrals<2>(
            slip_.faces(),
            [this](const auto& q)
            {
                const fe::lanes out = fe::dot(q.normal(), q(slip_.velocity()));
                return fe::vec<2>{
                    {out,
                     fe::eachLane([](const scalar x) { return mag(x); }, out)}};
            });
        net += sums[0];
        gross += sums[1];
        for (const label patchi : slip_.movingPatches())
        {
            swept += sweptBy(patchi);
        }
    }

    // The points of a wall at rest may still move by their rounding
    if (mesh.moving()
        && mag(swept) * mesh.time().deltaTValue()
                * space_.mesh().plane().depth()
            < 1e-12 * gSum(mesh.cellVolumes()))
    {
        return 0;
    }

    return (mag(swept) < mag(net) ? swept : net) / gross;
}
