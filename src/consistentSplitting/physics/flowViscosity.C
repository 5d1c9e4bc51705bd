// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowViscosity.H"

#include "feIntegrals.H"

Foam::flowViscosity::flowViscosity(
    const flowSpaces& spaces, const feDomain& openFaces, caseFields& fields)
    : spaces_(spaces), openFaces_(openFaces), transport_(spaces, fields),
      nodal_(spaces.pressure)
{
    if (isConstant())
    {
        setConstant();
    }
    else
    {
        inCells_.emplace(spaces.cells);
        onOpenFaces_.emplace(openFaces);
        stabiliser_.emplace(spaces.cells);
        lagged_.emplace(spaces.velocity);
        sampleCells_ = spaces.sampleCells();
    }
}

void Foam::flowViscosity::setConstant()
{
    mean_ = gMin(transport_.nu()().primitiveField());
    if (mean_ <= 0)
    {
        FatalIOErrorInFunction(properties())
            << "nu is " << mean_ << ": give a positive viscosity."
            << exit(FatalIOError);
    }
    nodal_.scalarField::operator=(mean_);
}

void Foam::flowViscosity::read()
{
    transport_.read();
    if (isConstant())
    {
        setConstant();
    }
}

void Foam::flowViscosity::update(const feVectorField& U)
{
    if (isConstant())
    {
        return;
    }

    lagged_->set(1, U);
    const scalarField slope(transport_.correct(U));
    const tmp<volScalarField> nu = transport_.nu();
    const scalar least = min(nu()).value();
    const scalar most = max(nu()).value();
    if (!(least > 0))
    {
        FatalIOErrorInFunction(properties())
            << "The transportModel gives nu = " << least << "." << nl
            << "Bound it from below, as with nuMin." << exit(FatalIOError);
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

    forAll(sampleCells_, i)
    {
        const label celli = sampleCells_[i];
        stabiliser_->put(
            i, nu()[celli] * std::clamp(2 * slope[celli] - 1, 0.0, 10.0));
    }
    fe::interpolate(spaces_.cells, *inCells_, nodal_);
    fe::interpolate(openFaces_, *onOpenFaces_, nodal_);
}
