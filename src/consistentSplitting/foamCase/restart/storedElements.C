// SPDX-License-Identifier: GPL-3.0-or-later

#include "storedElements.H"

#include "elementChange.H"

#include <deque>

Foam::polygonCuts Foam::storedCuts(const dictionary& header)
{
    const label version = header.get<label>("formatVersion");
    return version < 3 ? polygonCuts::aboutCentres
        : version < 7 || header.getOrDefault("moves", false)
        ? polygonCuts::alongDiagonals
        : polygonCuts::pastHangingPoints;
}

Foam::wedges Foam::storedWedges(const dictionary& header)
{
    return header.getOrDefault<label>("cellDimension", 3) == 3
        ? wedges::whole
        : wedges::asSections;
}

Foam::curvedWalls Foam::storedWalls(
    const dictionary& header, const schemeControls& controls)
{
    curvedWalls walls = controls.walls;
    walls.reports = false;
    walls.layered = header.getOrDefault("layeredPatches", labelList());
    return walls;
}

Foam::storedElements::storedElements(
    const flowSpaces& spaces, const schemeControls& controls, nodalFile& file)
    : spaces_(spaces), file_(file),
      wholeWedge_(
          spaces.mesh.plane().axis()
          && storedWedges(file.header()) == wedges::whole)
{
    const label order = file.header().get<label>("velocityOrder");
    const curvedWalls walls = storedWalls(file.header(), controls);
    const polygonCuts cuts = storedCuts(file.header());

    // A tool may have put the patches into another order
    const bool otherLayers = walls.layered != spaces.mesh.layeredPatches()
        && file.header().get<label>("velocityNodes")
            != spaces.velocity.nGlobal();
    // Nothing hangs on a mesh that moves
    const bool hasStarted = cuts == polygonCuts::pastHangingPoints
        && spaces.mesh.moves()
        && file.header().get<label>("velocityNodes")
            != spaces.velocity.nGlobal();

    if (otherLayers || hasStarted
        || (cuts != polygonCuts::pastHangingPoints
            && spaces.mesh.hasLatestCuts())
        || (cuts == polygonCuts::aboutCentres && spaces.mesh.hasDiagonals()))
    {
        walls.apply(
            mesh_.emplace(spaces.mesh.mesh(), controls.shapes, cuts), order);
    }

    if (mesh_ || order != controls.velocityOrder)
    {
        velocity_.emplace(mesh_ ? *mesh_ : spaces.mesh, order);
        pressure_.emplace(velocity_->mesh(), pressureOrderBeside(order));
    }
}

bool Foam::storedElements::fitFile() const
{
    const feSpace& space = velocity_ ? *velocity_ : spaces_.velocity;
    return wholeWedge_
        || file_.header().get<label>("velocityNodes") == space.nGlobal();
}

bool Foam::storedElements::read(
    const std::optional<feSpace>& stored, const std::vector<feField*>& fields)
{
    if (!stored)
    {
        return file_.read(fields);
    }

    std::deque<feField> values;
    std::vector<feField*> sources;
    sources.reserve(fields.size());
    for (const feField* field : fields)
    {
        sources.push_back(
            field != nullptr ? &values.emplace_back(
                *stored, field->nComponents(), field->nComponents() > 1)
                             : nullptr);
    }

    if (!file_.read(sources))
    {
        return false;
    }
    changeElements(sources, fields);
    return true;
}

bool Foam::storedElements::readVelocities(const std::vector<feField*>& fields)
{
    if (!read(velocity_, fields))
    {
        return false;
    }

    // The nodes of the section were those of the wedge's front
    for (feField* U : fields)
    {
        if (U != nullptr && wholeWedge_)
        {
            const tensor back = spaces_.mesh.plane().axis()->turnToFront().T();
            for (label node = 0; node < U->space().nNodes(); ++node)
            {
                U->transform(node, back);
            }
        }
    }
    return true;
}

bool Foam::storedElements::readPressures(const std::vector<feField*>& fields)
{
    return read(pressure_, fields);
}

bool Foam::storedElements::readScalars(const std::vector<feField*>& fields)
{
    return read(velocity_, fields);
}
