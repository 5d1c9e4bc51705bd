// SPDX-License-Identifier: GPL-3.0-or-later

#include "womersleyVelocity.H"

#include "addToRunTimeSelectionTable.H"
#include "caseDictionaries.H"
#include "surfaceFields.H"
#include "volFields.H"
#include "wedgePolyPatch.H"

namespace Foam
{
makePatchTypeField(fvPatchVectorField, womersleyVelocity);
} // namespace Foam

using Foam::constant::mathematical::twoPi;

Foam::womersleyVelocity::womersleyVelocity(
    const fvPatch& patch, const internal& field)
    : fixedValueFvPatchVectorField(patch, field)
{
}

Foam::womersleyVelocity::womersleyVelocity(
    const fvPatch& patch, const internal& field, const dictionary& dict)
    : fixedValueFvPatchVectorField(patch, field, dict)
{
    readEntries(dict);
}

Foam::womersleyVelocity::womersleyVelocity(
    const womersleyVelocity& other,
    const fvPatch& patch,
    const internal& field,
    const fvPatchFieldMapper& mapper)
    : fixedValueFvPatchVectorField(other, patch, field, mapper),
      steppedCondition(other), entries_(other.entries_),
      flowRate_(other.flowRate_), period_(other.period_),
      harmonics_(other.harmonics_)
{
}

Foam::womersleyVelocity::womersleyVelocity(
    const womersleyVelocity& other, const internal& field)
    : fixedValueFvPatchVectorField(other, field), steppedCondition(other),
      entries_(other.entries_), flowRate_(other.flowRate_),
      period_(other.period_), harmonics_(other.harmonics_)
{
}

void Foam::womersleyVelocity::readEntries(const dictionary& dict)
{
    checkSpelling(dict, {"flowRate", "period", "nHarmonics", "nu"});
    entries_ = dict;
    entries_.remove("type");
    entries_.remove("value");

    flowRate_.reset(Function1<scalar>::New("flowRate", dict).ptr());
    period_ = dict.get<scalar>("period");
    const auto n = dict.getOrDefault<label>("nHarmonics", 20);
    if (period_ <= 0 || n < 0 || n > 1000)
    {
        FatalIOErrorInFunction(dict)
            << "The womersleyVelocity on " << patch().name()
            << " needs a positive"
            << " period, and nHarmonics from 0 to 1000." << exit(FatalIOError);
    }

    // Enough to see the corners of a table
    const label nSamples = 64 * (n + 16);
    harmonics_.assign(n + 1, 0);
    for (label i = 0; i < nSamples; ++i)
    {
        const scalar phase = (i + 0.5) / nSamples;
        const scalar share = flowRate_->value(phase * period_) / nSamples;
        for (label k = 0; k <= n; ++k)
        {
            harmonics_[k] +=
                (k > 0 ? 2 : 1) * share * std::polar(1.0, -twoPi * k * phase);
        }
    }
}

Foam::scalar Foam::womersleyVelocity::presentRate() const
{
    const scalar periods = db().time().value() / period_;
    return steady_
        ? harmonics_[0].real()
        : flowRate_->value(period_ * (periods - std::floor(periods)));
}

Foam::womersleyVelocity::evaluator Foam::womersleyVelocity::at(
    const pointField& points) const
{
    const scalar nu = entries_.getOrDefault("nu", nu_);
    const wallRim rim(patch().patch());
    if (nu <= 0 || rim.empty())
    {
        FatalIOErrorInFunction(entries_)
            << "The womersleyVelocity on " << patch().name()
            << " has no profile." << nl
            << "The patch must border on one of the type wall. Unless the fluid"
            << " is laminar and Newtonian, give it a positive nu."
            << exit(FatalIOError);
    }

    const vector area = gSum(patch().Sf());
    vector perRate = -area / magSqr(area);
    scalar radius =
        max(gMax(rim.distances(patch().Cf())),
            gMax(rim.distances(patch().patch().localPoints())));
    scalarField places(1 - rim.distances(points) / radius);
    if (const std::optional<wallRim::circle> round = rim.asCircle())
    {
        radius = round->radius;
        places = mag(points - round->centre) / radius;
        perRate = -normalised(area) / (twoPi / 2 * sqr(radius));
    }

    const polyMesh& mesh = patch().boundaryMesh().mesh();
    const bool isPlane = mesh.nGeometricD() == 2
        && mesh.boundaryMesh().findPatchIDs<wedgePolyPatch>().empty();

    std::vector<std::vector<std::complex<scalar>>> shapes(
        steady_ ? 1 : harmonics_.size());
    for (std::size_t k = 0; k < shapes.size(); ++k)
    {
        const womersleyShape shape(
            radius * std::sqrt(twoPi * scalar(k) / (period_ * nu)), isPlane);
        for (const scalar s : places)
        {
            shapes[k].push_back(shape(std::clamp(s, 0.0, 1.0)));
        }
    }

    return [this, perRate, shapes](vectorField& values)
    {
        scalar rest = presentRate();
        values = Zero;
        for (std::size_t k = shapes.size(); k-- > 0;)
        {
            const std::complex<scalar> rate = k == 0
                ? rest
                : harmonics_[k]
                    * std::polar(
                        1.0, twoPi * scalar(k) * db().time().value() / period_);
            rest -= rate.real();
            forAll(values, i)
            {
                values[i] += (rate * shapes[k][i]).real() * perRate;
            }
        }
    };
}

void Foam::womersleyVelocity::updateCoeffs()
{
    if (updated())
    {
        return;
    }
    checkAttached(patch(), type());
    if (!onFaces_)
    {
        onFaces_ = at(patch().Cf());
    }

    // The faces are to have the very flow rate
    vectorField values(size());
    onFaces_(values);
    const vector area = gSum(patch().Sf());
    values -=
        (presentRate() + gSum(values & patch().Sf())) * area / magSqr(area);

    operator==(values);
    fixedValueFvPatchVectorField::updateCoeffs();
}

void Foam::womersleyVelocity::write(Ostream& os) const
{
    fixedValueFvPatchVectorField::write(os);
    entries_.write(os, false);
}
