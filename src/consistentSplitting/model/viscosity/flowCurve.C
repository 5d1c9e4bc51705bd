// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowCurve.H"

#include "rankMessages.H"

Foam::flowCurve::viscosities Foam::flowCurve::operator()(
    const scalar strainRate) const
{
    largestAsked_ = max(largestAsked_, strainRate);
    const scalar rate = std::clamp(strainRate, rates_.first(), rates_.last());

    int exponent = 0;
    const scalar mantissa = std::frexp(rate, &exponent);
    const label i = std::clamp(
        label(entriesPerOctave * (exponent - firstOctave + 2 * mantissa - 2)),
        label(0),
        rates_.size() - 2);

    const scalar slope =
        (stresses_[i + 1] - stresses_[i]) / (rates_[i + 1] - rates_[i]);
    const scalar secant = (stresses_[i] + slope * (rate - rates_[i])) / rate;

    // A stress that does not rise would leave the equations singular
    constexpr scalar leastTangent = 1e-8;
    return {secant, max(slope, leastTangent * secant)};
}

bool Foam::flowCurve::extend()
{
    const scalar wanted = min(maxOverRanks(largestAsked_), ROOTVGREAT);
    const label first = rates_.size();

    while (rates_.size() < 2 || rates_.last() < wanted
           || (rates_.size() - 1) % entriesPerOctave != 0)
    {
        const label i = rates_.size();
        rates_.append(std::ldexp(
            1 + scalar(i % entriesPerOctave) / entriesPerOctave,
            int(firstOctave + i / entriesPerOctave)));
    }
    if (rates_.size() == first)
    {
        return false;
    }

    const scalarField added(
        SubList<scalar>(rates_, rates_.size() - first, first));
    const scalarField nu(transport_.nuAt(added));
    forAll(nu, i)
    {
        if (!(nu[i] > 0))
        {
            FatalIOErrorInFunction(transport_.properties())
                << "The transportModel gives nu = " << nu[i]
                << " at a strain rate of " << added[i] << "." << nl
                << "Bound it from below, as with nuMin." << exit(FatalIOError);
        }
        stresses_.append(nu[i] * added[i]);
    }
    return true;
}

void Foam::flowCurve::clear()
{
    rates_.clear();
    stresses_.clear();
    extend();
}
