// SPDX-License-Identifier: GPL-3.0-or-later

#include "frameZones.H"

#include "surfaceFields.H"
#include "syncTools.H"
#include "volFields.H"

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

void Foam::frameZones::findFluxes(const faceFlux& flux)
{
    const polyMesh& mesh = spaces_.mesh.mesh();
    labelList beyond;
    syncTools::swapBoundaryCellList(mesh, ofCells_, beyond);

    ofFaces_.resize(mesh.nFaces());
    forAll(ofFaces_, facei)
    {
        ofFaces_[facei] = max(
            ofCells_[mesh.faceOwner()[facei]],
            mesh.isInternalFace(facei) ? ofCells_[mesh.faceNeighbour()[facei]]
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
    const zone* own = ofCell(celli);
    return own != nullptr
        ? spaces_.mesh.plane().toLocal(own->motion.velocity(x))
        : vector::zero;
}

Foam::vector Foam::frameZones::velocityIn(const label element) const
{
    if (!any())
    {
        return Zero;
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
    const zone* own = ofCell(patch.faceCells()[i]);
    return own != nullptr && !own->stillPatches.found(patch.index())
        ? &own->motion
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
