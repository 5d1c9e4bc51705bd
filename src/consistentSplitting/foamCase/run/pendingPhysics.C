// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseDictionaries.H"
#include "foamCompatibility.H"
#include "pendingPhysics.H"

namespace Foam
{
namespace
{

//- The conditions of a field, as it would write them
template<class Type>
dictionary conditionsOf(const volFieldOf<Type>& field)
{
    OStringStream text;
    for (const fvPatchField<Type>& patch : field.boundaryField())
    {
        if (!patch.coupled())
        {
            text.beginBlock(patch.patch().name());
            patch.write(text);
            text.endBlock();
        }
    }
    IStringStream stream(text.str());
    return {stream};
}

} // namespace
} // namespace Foam

Foam::pendingPhysics::pendingPhysics(const flowSystem& flow) : flow_(flow)
{
    if (!flow.controls().steady)
    {
        return;
    }

    const fvMesh& mesh = flow.fields().mesh();
    findEvents(mesh.time().controlDict().subOrEmptyDict("functions"));
    findEvents(flow.options().entries());
    findEvents(flow.fields().zones().entries());
    findEvents(optionalDictionary(mesh, mesh.time().constant(), "feModels"));
    findEvents(conditionsOf(flow.fields().U()));
    findEvents(conditionsOf(
        mesh.lookupObject<volScalarField>(flow.controls().physics.p)));
    for (const auto& equation : flow.equations())
    {
        findEvents(conditionsOf(equation->cellValues()));
    }
    lastEvent_ = maxOverRanks(lastEvent_);
}

void Foam::pendingPhysics::noteEvent(const scalar time)
{
    if (time < flow_.time().endTime().value())
    {
        lastEvent_ = max(lastEvent_, time);
    }
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the dictionary
void Foam::pendingPhysics::findEvents(const dictionary& dict)
{
    const auto number = [&dict](const word& keyword) -> scalar
    {
        const entry* found = dict.findEntry(keyword, keyType::LITERAL);
        return found != nullptr && found->isStream()
                && found->stream().size() == 1 && found->stream()[0].isNumber()
            ? found->stream()[0].number()
            : 0;
    };
    if (!dict.getOrDefault("active", true)
        || !dict.getOrDefault("enabled", true))
    {
        return;
    }

    const scalar start = number("timeStart") + number("start");
    noteEvent(start);
    noteEvent(start + number("duration"));

    for (const entry& e : dict)
    {
        if (e.isDict())
        {
            findEvents(e.dict());
            continue;
        }

        // A row of a table starts with its time, two brackets deep
        const tokenList& tokens = e.stream();
        bool inTable = e.keyword() == "values";
        label depth = 0;
        forAll(tokens, i)
        {
            inTable = inTable || tokens[i] == word("table");
            depth += label(tokens[i] == token::BEGIN_LIST)
                - label(tokens[i] == token::END_LIST);
            if (inTable && depth == 2 && tokens[i].isNumber()
                && tokens[i - 1] == token::BEGIN_LIST)
            {
                noteEvent(tokens[i].number());
            }
        }
    }
}

void Foam::pendingPhysics::record()
{
    if (awaitsTrigger())
    {
        noteEvent(flow_.time().value());
    }

    const fvMesh& mesh = flow_.fields().mesh();
    for (const entry& solved : compatibility::performances(mesh))
    {
        const word& name = solved.keyword();
        const bool ofFlow = name == "pcorr"
            || name == flow_.controls().physics.p
            || flow_.equations().find(name) != nullptr
            || (flow_.viscosity().eddies() != nullptr
                && flow_.viscosity().eddies()->residuals().found(name));
        if (!ofFlow && !stockFields_.found(name)
            && mesh.foundObject<volScalarField>(name))
        {
            stockFields_.append(name);
            drift_ = {};
        }
    }

    std::vector<scalarField> fields;
    for (const word& name : stockFields_)
    {
        const auto* field = mesh.findObject<volScalarField>(name);
        fields.emplace_back(
            field != nullptr ? field->primitiveField()
                             : scalarField(mesh.nCells(), Zero));
    }
    drift_.record(flow_.time().timeIndex(), std::move(fields), 0);
}

bool Foam::pendingPhysics::awaitsTrigger() const
{
    const Time& time = flow_.time();
    bool awaits = false;
    for (const entry& e : time.controlDict().subOrEmptyDict("functions"))
    {
        awaits = awaits
            || (e.isDict() && e.dict().getOrDefault("enabled", true)
                && activeWindow(e.dict()).awaitsTrigger(time));
    }
    return awaits && hasFunctionObject(time, "runTimeControl");
}

bool Foam::pendingPhysics::isOver() const
{
    // It takes an iteration to act, and one more to show
    return !awaitsTrigger()
        && flow_.time().value() > lastEvent_ + 2 * flow_.time().deltaTValue()
        && (stockFields_.empty()
            || drift_() < flow_.controls().continuityTolerance);
}
