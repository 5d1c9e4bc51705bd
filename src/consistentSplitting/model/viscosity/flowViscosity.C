// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowViscosity.H"

Foam::flowViscosity::flowViscosity(
    const flowSpaces& spaces,
    const feDomain& openFaces,
    const feDomain& slipFaces,
    flowTransport& transport)
    : spaces_(spaces), transport_(transport), nodal_(spaces.vertices),
      openFaces_(openFaces), constantOnOpenFaces_(openFaces)
{
    if (isConstant())
    {
        setConstant();
    }
    else
    {
        inCells_.emplace(spaces.cells);
        onOpenFaces_.emplace(openFaces);
        onSlipFaces_.emplace(slipFaces);
        rates_.resize(spaces.mesh.nElements());
        errors_.resize(rates_.size());
    }

    if (eddies() != nullptr)
    {
        effective_.emplace(spaces, transport.wallFunctions());
        takeModel();
    }
    else if (!isConstant())
    {
        curve_.emplace(transport_).clear();
    }
}

void Foam::flowViscosity::setConstant()
{
    mean_ = gMin(transport_.nu()().primitiveField());
    if (mean_ < 0)
    {
        FatalIOErrorInFunction(properties())
            << "nu is " << mean_ << ": give a positive viscosity."
            << exit(FatalIOError);
    }
    mean_ = max(mean_, inviscid);
    nodal_.scalarField::operator=(mean_);
    fe::evaluate(
        openFaces_,
        constantOnOpenFaces_,
        [this](const auto&) { return fe::broadcast(mean_); });
}

void Foam::flowViscosity::read()
{
    transport_.read();
    if (isConstant())
    {
        setConstant();
    }
    else if (eddies() == nullptr)
    {
        curve_.emplace(transport_).clear();
    }
}

void Foam::flowViscosity::findMean()
{
    scalar fluidity = 0;
    forAll(nodal_, node)
    {
        fluidity += spaces_.vertexWeights[node] / nodal_[node];
    }
    mean_ = spaces_.volume / sumOverRanks(fluidity);
}

void Foam::flowViscosity::takeModel()
{
    if (std::exchange(version_, eddies()->version()) == eddies()->version())
    {
        return;
    }

    const scalar least = gMin(molecular()().primitiveField());
    if (!(least > 0))
    {
        FatalIOErrorInFunction(properties())
            << "nu is " << least << ": give a positive viscosity."
            << exit(FatalIOError);
    }

    // A dynamic model may give a negative nuEff, which no energy bound survives
    constexpr scalar leastShare = 0.01;
    const dimensionedScalar floor("floor", dimViscosity, leastShare * least);
    effective_->set(max(cellValues(), floor), molecular(), nodal_);

    findMean();
    inCells_->freeze(nodal_, *effective_);
    onOpenFaces_->freeze(nodal_, *effective_);
    onSlipFaces_->freeze(nodal_, *effective_);
}

void Foam::flowViscosity::checkCurve(
    const scalarField& strainRates, const scalarField& nu)
{
    // Interpolation across a kink errs by less than this
    constexpr scalar tolerance = 0.02;

    // Below this rate, OpenFOAM's models have bounds of their own
    constexpr scalar leastRate = 1e-12;

    scalar worst = 0;
    do
    {
        worst = 0;
        forAll(nu, celli)
        {
            const scalar ratio =
                (*curve_)(strainRates[celli]).secant / nu[celli];
            worst =
                max(worst, strainRates[celli] > leastRate ? mag(ratio - 1) : 0);
        }
    } while (curve_->extend());

    if (maxOverRanks(worst) > tolerance)
    {
        Info << "The transportModel reads more than the strain rate: nu is"
             << " taken from the cells, and is explicit" << nl;
        curve_.reset();
    }
}

void Foam::flowViscosity::setNodal(const feVectorField& U)
{
    const scalarField strainRates(transport_.correct(U));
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

    forAll(nodal_, node)
    {
        nodal_[node] = least
            * std::exp(std::clamp(nodal_[node], 0.0, std::log(most / least)));
    }
    findMean();

    if (curve_)
    {
        checkCurve(strainRates, scalarField(nu().primitiveField()));
    }
}

void Foam::flowViscosity::linearise(const feVectorField& U, const bool last)
{
    do
    {
        inCells_->linearise(*curve_, U, last);
        onOpenFaces_->linearise(*curve_, U, last);
        onSlipFaces_->linearise(*curve_, U, last);
    } while (curve_->extend());
}

void Foam::flowViscosity::update(
    const feVectorField& solution, const feVectorField& guess)
{
    if (isConstant())
    {
        return;
    }

    if (eddies() != nullptr)
    {
        takeModel();
        return;
    }

    setNodal(guess);
    if (curve_)
    {
        linearise(solution, false);
        linearise(guess, true);
    }
    else
    {
        inCells_->freeze(nodal_);
        onOpenFaces_->freeze(nodal_);
        onSlipFaces_->freeze(nodal_);
    }
}

void Foam::flowViscosity::improve(const feVectorField& U)
{
    if (curve_)
    {
        linearise(U, true);
    }
}

Foam::scalar Foam::flowViscosity::error(
    const feVectorField& U, const scalarField& speeds)
{
    if (!curve_)
    {
        return 0;
    }

    do
    {
        inCells_->compare(*curve_, U, rates_, errors_);
    } while (curve_->extend());

    const scalarField& volumes = spaces_.sizes.volumes;
    scalar sums[2] = {sumProd(volumes, rates_), sumProd(volumes, speeds)};
    sumOverRanks(sums, 2);
    const scalar perLength = max(sums[0] / sums[1], 1 / spaces_.diameter);

    scalar worst = 0;
    scalar totals[2] = {0, scalar(errors_.size())};
    forAll(errors_, e)
    {
        const scalar error = errors_[e] / (rates_[e] + perLength * speeds[e]);
        worst = max(worst, error);
        totals[0] += error;
    }
    sumOverRanks(totals, 2);

    // The velocity sums the rates of five or more elements across a passage
    return max(totals[0] / totals[1], maxOverRanks(worst) / 5);
}
