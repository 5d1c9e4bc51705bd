// SPDX-License-Identifier: GPL-3.0-or-later

#include "frameZones.H"

#include "surfaceFields.H"
#include "syncTools.H"
#include "volFields.H"
#include "wallPolyPatch.H"

#include <utility>

Foam::frameZones::frameZones(
    const volVectorField& U, const flowSpaces& spaces, const faceFlux& flux)
    : spaces_(spaces),
      file_(U.mesh(), U.time().constant(), "MRFProperties", true)
{
    for (const entry& e : activeEntries(file_))
    {
        add(e.keyword(), e.dict(), U);
    }
    if (any())
    {
        feltIn_ = ofCells_;
        for (label k = 0; k < label(zones_.size()); ++k)
        {
            roundOff(k);
        }
        findFluxes(flux);
        velocity_.emplace(spaces.cells);
        update(U.time().value());
    }
}

void Foam::frameZones::add(
    const word& name, const dictionary& dict, const volVectorField& U)
{
    const polyMesh& mesh = spaces_.mesh.mesh();
    checkSpelling(
        dict,
        {"cellZone",
         "active",
         "nonRotatingPatches",
         "origin",
         "axis",
         "omega"});

    const word zoneName = dict.get<word>("cellZone");
    const label index = mesh.cellZones().findZoneID(zoneName);
    const labelList cells =
        index < 0 ? labelList() : labelList(mesh.cellZones()[index]);

    ofCells_.resize(mesh.nCells(), -1);
    const bool empty = !onAnyRank(!cells.empty());
    if (empty
        || onAnyRank(std::any_of(
            cells.begin(),
            cells.end(),
            [this](const label celli) { return ofCells_[celli] >= 0; })))
    {
        FatalIOErrorInFunction(dict)
            << "The cellZone " << zoneName << " of the MRF zone " << name
            << (empty ? " is missing or empty." : " overlaps that of another.")
            << nl << "Make one of its own, with topoSet or in blockMeshDict."
            << exit(FatalIOError);
    }
    UIndirectList<label>(ofCells_, cells) = label(zones_.size());

    zone added{
        name,
        {dict.get<point>("origin"), normalised(dict.get<vector>("axis"))},
        std::shared_ptr<Function1<scalar>>(
            Function1<scalar>::New("omega", dict).ptr()),
        mesh.boundaryMesh().patchSet(
            dict.getOrDefault("nonRotatingPatches", wordRes()))};
    for (const fvPatchVectorField& patch : U.boundaryField())
    {
        if (dict.getOrDefault("rotatingType", patch.type()) != patch.type())
        {
            added.stillPatches.insert(patch.patch().index());
        }
    }
    added.motion.check(spaces_.mesh, bitSet(mesh.nCells(), cells), dict);
    zones_.push_back(added);
}

void Foam::frameZones::roundOff(const label k)
{
    const polyMesh& mesh = spaces_.mesh.mesh();
    zone& own = zones_[k];

    const auto crossing = [&](const label facei)
    {
        return own.motion.crossing(
            mesh.faceCentres()[facei], mesh.faceAreas()[facei]);
    };

    labelList beyond;
    syncTools::swapBoundaryCellList(mesh, ofCells_, beyond);

    // Over the outline: the crossing, the area, and that times the cells' size
    scalar sums[4] = {0, 0, 0, 0};
    forAll(mesh.faceOwner(), facei)
    {
        const label celli = mesh.faceOwner()[facei];
        const bool inner = mesh.isInternalFace(facei);
        const label other = inner ? ofCells_[mesh.faceNeighbour()[facei]]
                                  : beyond[facei - mesh.nInternalFaces()];
        if ((ofCells_[celli] == k) != (other == k))
        {
            // A coupled face is met on both sides
            const scalar share = inner ? 1 : 0.5;
            const scalar area = mag(mesh.faceAreas()[facei]);
            const scalar volume = inner
                ? (mesh.cellVolumes()[celli]
                   + mesh.cellVolumes()[mesh.faceNeighbour()[facei]])
                    / 2
                : mesh.cellVolumes()[celli];
            const Pair<scalar> flux = crossing(facei);
            sums[0] += share * flux.first();
            sums[1] += share * flux.second();
            sums[2] += share * area;
            sums[3] += share * volume;
        }
    }
    sumOverRanks(sums, 4);
    if (sums[0] <= rotation::facetting * sums[1])
    {
        return;
    }

    // A blade must have all of the motion, and a baffle none
    DynamicList<label> blades;
    DynamicList<label> baffles;
    for (const label patchi : mesh.boundaryMesh().findPatchIDs<wallPolyPatch>())
    {
        const polyPatch& patch = mesh.boundaryMesh()[patchi];
        forAll(patch, i)
        {
            const Pair<scalar> flux = crossing(patch.start() + i);
            const bool inside = ofCells_[patch.faceCells()[i]] == k;
            if (flux.first() > rotation::facetting * flux.second()
                && !(inside && own.stillPatches.found(patchi)))
            {
                (inside ? blades : baffles).append(patch.start() + i);
            }
        }
    }

    // Finer bins may part the two, but would soon follow the steps
    const bitSet inside(mesh.nCells(), findIndices(ofCells_, k));
    bool parted = false;
    for (const scalar share : {1.0, 0.5})
    {
        parted = parted
            || own.share
                   .emplace(
                       spaces_, own.motion, inside, share * sums[3] / sums[2])
                   .hold(blades, baffles);
    }
    if (!parted)
    {
        own.share.reset();
        WarningInFunction << "The outline of the MRF zone " << own.name
                          << " has steps, and no room between the walls"
                          << " that turn and those that stand. The torques on "
                             "those may differ."
                          << nl
                          << "    Let its faces follow a body of revolution, "
                             "or refine the gap."
                          << endl;
        return;
    }
    Info << "The outline of the MRF zone " << own.name << " has steps, so it is"
         << " taken as its mean around the axis" << nl;

    const pointField positions = spaces_.cells.samplePositions();
    const labelList cells = spaces_.sampleCells();
    forAll(cells, i)
    {
        const label celli = cells[i];
        if (feltIn_[celli] < 0 && (*own.share)(positions[i]) > 0)
        {
            feltIn_[celli] = k;
        }
    }
}

Foam::scalar Foam::frameZones::weightAt(const label celli, const point& x) const
{
    const std::optional<meridionalMean>& share = zones_[feltIn_[celli]].share;
    return share ? (*share)(x) : 1;
}

void Foam::frameZones::findFluxes(const faceFlux& flux)
{
    const polyMesh& mesh = spaces_.mesh.mesh();
    labelList beyond;
    syncTools::swapBoundaryCellList(mesh, feltIn_, beyond);
    ofFaces_.resize(mesh.nFaces());
    forAll(ofFaces_, facei)
    {
        ofFaces_[facei] = max(
            feltIn_[mesh.faceOwner()[facei]],
            mesh.isInternalFace(facei) ? feltIn_[mesh.faceNeighbour()[facei]]
                                       : beyond[facei - mesh.nInternalFaces()]);
    }

    const pointField positions = spaces_.velocity.positions();
    feVectorField w(spaces_.velocity);
    unitFluxes_.resize(mesh.nFaces(), 0.0);
    for (label k = 0; k < label(zones_.size()); ++k)
    {
        const rotation unit{zones_[k].motion.origin, zones_[k].motion.axis, 1};
        forAll(positions, node)
        {
            w.put(
                node,
                spaces_.mesh.plane().toLocal(unit.velocity(positions[node])));
        }

        for (label node = 0; zones_[k].share && node < positions.size(); ++node)
        {
            w.put(node, (*zones_[k].share)(positions[node]) * w.get(node));
        }

        forAll(ofFaces_, facei)
        {
            unitFluxes_[facei] += ofFaces_[facei] == k ? flux(w, facei) : 0;
        }
    }
}

void Foam::frameZones::setVelocity()
{
    const pointField positions = spaces_.cells.samplePositions();
    const labelList cells = spaces_.sampleCells();
    forAll(cells, i)
    {
        velocity_->put(i, velocityAt(cells[i], positions[i]));
    }
}

void Foam::frameZones::update(const scalar time)
{
    bool changed = false;
    for (zone& z : zones_)
    {
        const scalar omega = z.omega->value(time);
        changed = std::exchange(z.motion.omega, omega) != omega || changed;
    }
    if (changed)
    {
        ++version_;
        setVelocity();
    }
}

Foam::vector Foam::frameZones::velocityAt(
    const label celli, const point& x) const
{
    return isFeltIn(celli) ? weightAt(celli, x)
            * spaces_.mesh.plane().toLocal(
                zones_[feltIn_[celli]].motion.velocity(x))
                           : vector::zero;
}

Foam::tensor Foam::frameZones::spinIn(const label celli) const
{
    return isFeltIn(celli)
        ? weightAt(celli, spaces_.mesh.mesh().cellCentres()[celli])
            * zones_[feltIn_[celli]].motion.cross()
        : tensor::zero;
}

Foam::vector Foam::frameZones::velocityIn(const label element) const
{
    if (!any())
    {
        return spaces_.motion ? spaces_.motion->meanIn(element) : vector::zero;
    }
    const label celli = spaces_.mesh.meshCell(element);
    return velocityAt(celli, spaces_.mesh.mesh().cellCentres()[celli]);
}

void Foam::frameZones::makeRelative(surfaceScalarField& phi) const
{
    const auto subtract = [this](scalarField& fluxes, const label start)
    {
        forAll(fluxes, i)
        {
            const label k = ofFaces_[start + i];
            fluxes[i] -=
                k < 0 ? 0 : zones_[k].motion.omega * unitFluxes_[start + i];
        }
    };

    if (any())
    {
        subtract(phi.primitiveFieldRef(), 0);
        for (fvsPatchScalarField& patch : phi.boundaryFieldRef())
        {
            subtract(patch, patch.patch().start());
        }
    }
}

const Foam::rotation* Foam::frameZones::motionOf(
    const fvPatch& patch, const label i) const
{
    const label k = any() ? ofCells_[patch.faceCells()[i]] : -1;
    return k >= 0 && !zones_[k].stillPatches.found(patch.index())
        ? &zones_[k].motion
        : nullptr;
}

bool Foam::frameZones::turns(const fvPatch& patch) const
{
    bool moves = false;
    forAll(patch, i)
    {
        moves = moves || motionOf(patch, i) != nullptr;
    }
    return any() && onAnyRank(moves);
}
