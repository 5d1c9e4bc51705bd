// SPDX-License-Identifier: GPL-3.0-or-later

#include "stockObjects.H"

#include "IOMRFZoneList.H"
#include "caseReader.H"
#include "givenEntries.H"
#include "gravityMeshObject.H"
#include "pisoControl.H"
#include "simpleControl.H"

namespace Foam
{
namespace
{

std::unique_ptr<solutionControl> makeControl(
    const word& algorithm, const fvMesh& mesh)
{
    auto& changeable = const_cast<fvMesh&>(mesh);
    if (algorithm == "SIMPLE")
    {
        return std::make_unique<simpleControl>(changeable);
    }
    if (algorithm == "PISO")
    {
        return std::make_unique<pisoControl>(changeable);
    }
    return algorithm.empty() ? nullptr
                             : std::make_unique<pimpleControl>(changeable);
}

IOobject checkedFile(
    const word& name, const fvMesh& mesh, const IOobject::readOption reading)
{
    IOobject file(name, mesh.time().constant(), mesh, reading);
    if (hasFile(file))
    {
        // That checks its numbers
        optionalDictionary(mesh, file.instance(), name);
    }
    return file;
}

const uniformDimensionedVectorField& readGravity(const fvMesh& mesh)
{
    IOobject file = checkedFile("g", mesh, IOobject::MUST_READ);

    // Later releases take an absent file for no gravity
    file.registerObject() = false;
    const uniformDimensionedVectorField present(file);
    return meshObjects::gravity::New(mesh.time());
}

//- A laminar case needs no file for it
volScalarField readAlphat(const fvMesh& mesh, const bool modelled)
{
    if (modelled || hasFieldFile(mesh, "alphat"))
    {
        return readField<scalar>(fieldFile("alphat", mesh), mesh);
    }
    return {
        IOobject("alphat", mesh.time().timeName(), mesh),
        mesh,
        dimensionedScalar(dimViscosity, Zero)};
}

} // namespace
} // namespace Foam

void Foam::quietly(const std::function<void()>& call)
{
    struct silence
    {
        int level = std::exchange(messageStream::level, 0);

        ~silence()
        {
            messageStream::level = level;
        }
    };

    const silence scope;
    call();
}

Foam::stockObjects::boussinesq::boussinesq(
    const fvMesh& mesh, const bool modelled)
    : rhok(
        IOobject("rhok", mesh.time().timeName(), mesh),
        mesh,
        dimensionedScalar("one", dimless, 1)),
      alphat(readAlphat(mesh, modelled)), g(readGravity(mesh)),
      hRef(
          checkedFile("hRef", mesh, IOobject::READ_IF_PRESENT),
          dimensionedScalar("hRef", dimLength, 0)),
      gh(IOobject("gh", mesh.time().timeName(), mesh),
         mesh,
         dimensionedScalar(sqr(dimVelocity), Zero)),
      ghf(IOobject("ghf", mesh.time().timeName(), mesh),
          mesh,
          dimensionedScalar(sqr(dimVelocity), Zero))
{
    findHeads();
}

void Foam::stockObjects::boussinesq::findHeads()
{
    const fvMesh& mesh = gh.mesh();
    const scalar ghRef =
        (g.value() & vector(normalised(cmptMag(g.value())))) * hRef.value();
    const auto fill = [&](auto& heads, const auto& positions)
    {
        heads.primitiveFieldRef() =
            (g.value() & positions.primitiveField()) - ghRef;
        forAll(heads.boundaryField(), patchi)
        {
            heads.boundaryFieldRef()[patchi]
                == (g.value() & mesh.boundary()[patchi].Cf()) - ghRef;
        }
    };
    fill(gh, mesh.C());
    fill(ghf, mesh.Cf());
}

Foam::stockObjects::stockObjects(
    const caseApplication& application,
    const casePhysics& physics,
    const caseFields& fields)
{
    const fvMesh& mesh = fields.mesh();

    // Its entries do not count here, so a fault among them stops nothing
    quietly(
        [&] {
            failureOf(
                [&] { control_ = makeControl(application.algorithm(), mesh); });
        });

    if (physics.heat)
    {
        heat_.emplace(mesh, physics.modelled);
    }

    if (application.hasFrameZones() || fields.zones().any())
    {
        const dictionary& entries = fields.zones().entries();
        quietly(
            [&]
            {
                const hiddenFile unread("MRFProperties");
                zones_ = std::make_unique<IOMRFZoneList>(mesh);
                zones_->merge(entries);
                zones_->reset(activeEntries(entries));
            });
    }
}

Foam::stockObjects::~stockObjects() = default;

void Foam::stockObjects::update(const dictionary& properties)
{
    if (heat_)
    {
        const auto& T = heat_->rhok.db().lookupObject<volScalarField>("T");
        const dimensionedScalar beta(
            "beta", dimless / dimTemperature, properties);
        const dimensionedScalar TRef("TRef", dimTemperature, properties);

        volScalarField& rhok = heat_->rhok;
        rhok.primitiveFieldRef() =
            1 - beta.value() * (T.primitiveField() - TRef.value());
        rhok.boundaryFieldRef()
            == 1 - beta.value() * (T.boundaryField() - TRef.value());
    }
}
