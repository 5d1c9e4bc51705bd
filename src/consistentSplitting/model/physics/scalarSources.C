// SPDX-License-Identifier: GPL-3.0-or-later

#include "scalarSources.H"

#include "caseDictionaries.H"
#include "caseFiles.H"
#include "fvMatrices.H"
#include "fvOption.H"
#include "optionSources.H"

Foam::scalarSources::scalarSources(
    const volScalarField& field,
    const dictionary& options,
    std::vector<fv::option*> ofCase)
    : field_(field), options_(std::move(ofCase))
{
    for (const entry& e : activeEntries(options))
    {
        loadLinkedLibraries(field.time());
        own_.emplace_back(
            fv::option::New(e.keyword(), e.dict(), field.mesh()).ptr());
        options_.push_back(own_.back().get());

        if (own_.back()->applyToField(field.name()) < 0)
        {
            FatalIOErrorInFunction(e.dict())
                << "The fvOption " << e.keyword() << " of type "
                << own_.back()->type() << " must act on " << field.name() << "."
                << nl << "Correct its fields, or set active no."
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

    for (fv::option* option : options_)
    {
        const bool fixes = isOfType(*option, "scalarFixedValueConstraint");
        if (!fixes)
        {
            checkOnlyAddsSource(*option, field_, first);
        }
        if (option->isActive())
        {
            fixes ? addFixedValue(*option, rates, stiffness, equation)
                  : addOptionSource(*option, field_, equation);
        }
    }

    source -= equation.source() / field_.mesh().V().field();
    sink -= equation.diag() / field_.mesh().V().field();
}
