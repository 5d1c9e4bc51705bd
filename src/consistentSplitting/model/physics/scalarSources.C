// SPDX-License-Identifier: GPL-3.0-or-later

#include "scalarSources.H"

#include "cellSetOption.H"
#include "fvMatrices.H"
#include "optionSources.H"

namespace Foam
{
namespace
{

const char* const fixesValues = "scalarFixedValueConstraint";

} // namespace
} // namespace Foam

Foam::scalarSources::scalarSources(
    const volScalarField& field, const dictionary& options)
    : field_(field)
{
    const wordList supported{
        "scalarSemiImplicitSource", "scalarCodedSource", fixesValues};

    for (const entry& e : options)
    {
        if (!e.isDict() || !e.dict().getOrDefault("active", true))
        {
            continue;
        }

        const word type = e.dict().get<word>("type");
        if (!supported.found(type))
        {
            FatalIOErrorInFunction(e.dict())
                << "The fvOption " << e.keyword() << " of type " << type
                << " is not supported for " << field.name() << "." << nl
                << "Use " << flatOutput(supported) << ", or set active no."
                << exit(FatalIOError);
        }

        options_.push_back(makeOption(e.keyword(), e.dict(), field.mesh()));
        if (options_.back()->applyToField(field.name()) < 0)
        {
            FatalIOErrorInFunction(e.dict())
                << "The fvOption " << e.keyword() << " must act on "
                << field.name() << "." << nl
                << "A scalar of feScalarTransport has its fvOptions in that "
                   "entry."
                << exit(FatalIOError);
        }
    }
}

Foam::scalarSources::~scalarSources() = default;

void Foam::scalarSources::add(
    const scalarField& rates, scalarField& source, scalarField& sink)
{
    // It leaves about its inverse as the error of a fixed value
    constexpr scalar stiffness = 1e7;

    const bool first = !std::exchange(evaluated_, true);
    fvScalarMatrix equation(field_, dimVolume * field_.dimensions() / dimTime);
    equation.diag() = 0;

    for (const std::unique_ptr<fv::option>& option : options_)
    {
        checkOnlyAddsSource(*option, field_, first);
        if (!option->isActive())
        {
            continue;
        }
        if (option->type() != fixesValues)
        {
            addOptionSource(*option, field_, equation);
            continue;
        }

        const scalar value =
            option->coeffs().subDict("fieldValues").get<scalar>(field_.name());
        for (const label celli :
             static_cast<const fv::cellSetOption&>(*option).cells())
        {
            source[celli] += stiffness * rates[celli] * value;
            sink[celli] += stiffness * rates[celli];
        }
    }

    source -= equation.source() / field_.mesh().V().field();
    sink -= equation.diag() / field_.mesh().V().field();
}
