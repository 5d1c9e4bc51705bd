// SPDX-License-Identifier: GPL-3.0-or-later

#include "storedElements.H"

#include "elementChange.H"

#include <deque>

Foam::storedElements::formerSpaces::formerSpaces(
    const polyMesh& cells, const schemeControls& controls)
    : mesh(cells, controls.shapes, polygonCuts::aboutCentres),
      velocity(mesh, controls.velocityOrder), pressure(mesh, 1)
{
}

Foam::storedElements::storedElements(
    const flowSpaces& spaces, const schemeControls& controls, nodalFile& file)
    : spaces_(spaces), file_(file),
      wholeWedge_(
          spaces.mesh.plane().axis()
          && file.header().getOrDefault<label>("cellDimension", 3) == 3)
{
    if (file.header().get<label>("formatVersion") < 3
        && spaces.mesh.hasDiagonals())
    {
        former_.emplace(spaces.mesh.mesh(), controls);
    }
}

bool Foam::storedElements::fitFile() const
{
    const feSpace& space = former_ ? former_->velocity : spaces_.velocity;
    return wholeWedge_
        || file_.header().get<label>("velocityNodes") == space.nGlobal();
}

bool Foam::storedElements::read(
    const feSpace& stored, const std::vector<feField*>& fields)
{
    std::deque<feField> values;
    std::vector<feField*> sources;
    sources.reserve(fields.size());
    for (const feField* field : fields)
    {
        sources.push_back(
            field != nullptr
                ? &values.emplace_back(stored, field->nComponents())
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
    if (!(former_ ? read(former_->velocity, fields) : file_.read(fields)))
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
    return former_ ? read(former_->pressure, fields) : file_.read(fields);
}
