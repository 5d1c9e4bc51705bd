// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowViscosity.H"

#include "feIntegrals.H"

Foam::flowViscosity::flowViscosity(
    const flowSpaces& spaces, const feDomain& openFaces, caseFields& fields)
    : spaces_(spaces), openFaces_(openFaces), nodal_(spaces.pressure)
{
    const fvMesh& mesh = fields.U().mesh();
    properties_ = std::make_unique<IOdictionary>(IOobject(
        "transportProperties",
        mesh.time().constant(),
        mesh,
        IOobject::MUST_READ));

    if (properties_->lookupOrDefault<word>("transportModel", "Newtonian")
        != "Newtonian")
    {
        properties_.reset();
        law_.emplace(spaces, fields);
        inCells_.emplace(spaces.cells);
        onOpenFaces_.emplace(openFaces);
        return;
    }

    mean_ = dimensionedScalar("nu", dimViscosity, *properties_).value();
    if (mean_ <= 0)
    {
        FatalIOErrorInFunction(*properties_)
            << "nu is " << mean_ << ": give a positive viscosity."
            << exit(FatalIOError);
    }
    nodal_.scalarField::operator=(mean_);
}

void Foam::flowViscosity::update(const feVectorField& U)
{
    if (!law_)
    {
        return;
    }

    const tmp<volScalarField> nu = (*law_)(U);
    const scalar least = min(nu()).value();
    const scalar most = max(nu()).value();
    if (!(least > 0))
    {
        FatalErrorInFunction
            << "The transportModel in constant/transportProperties gives nu = "
            << least << "." << nl << "Bound it from below, as with nuMin."
            << exit(FatalError);
    }

    fieldTransfer::fromCells<scalar>(
        log(nu() / dimensionedScalar("least", dimViscosity, least)), nodal_);

    scalar fluidity = 0;
    forAll(nodal_, node)
    {
        nodal_[node] = least
            * std::exp(std::clamp(nodal_[node], 0.0, std::log(most / least)));
        fluidity += spaces_.pressureWeights[node] / nodal_[node];
    }
    mean_ = spaces_.volume / sumOverRanks(fluidity);

    fe::interpolate(spaces_.cells, *inCells_, nodal_);
    fe::interpolate(openFaces_, *onOpenFaces_, nodal_);
}

void Foam::flowViscosity::update(const timeHistory& history)
{
    if (law_)
    {
        feVectorField U(spaces_.velocity);
        history.extrapolateGently(U);
        update(U);
    }
}
