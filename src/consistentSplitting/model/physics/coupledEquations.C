// SPDX-License-Identifier: GPL-3.0-or-later

#include "coupledEquations.H"

#include "modelEntries.H"
#include "usableNumbers.H"

void Foam::coupledEquations::add(
    const word& field, const dictionary& dict, const flowParts& flow)
{
    const auto make =
        constructorOf(dict, coupledEquation::dictionaryConstructorTablePtr_);
    equations_.emplace_back(make(field, dict, flow).ptr());
}

Foam::coupledEquation* Foam::coupledEquations::find(const word& field) const
{
    const auto found = std::find_if(
        begin(),
        end(),
        [&](const auto& equation) { return equation->name() == field; });
    return found != end() ? found->get() : nullptr;
}

const Foam::coupledEquation& Foam::coupledEquations::follow(
    const word& field, const dictionary& asking)
{
    coupledEquation* equation = find(field);
    if (equation == nullptr)
    {
        FatalIOErrorInFunction(asking)
            << "No equation is solved for " << field << "." << nl
            << "Add one to the equations of constant/feModels."
            << exit(FatalIOError);
        std::abort();
    }
    equation->actsOnFlow_ = true;
    return *equation;
}

bool Foam::coupledEquations::readCells() const
{
    return std::any_of(
        begin(),
        end(),
        [](const auto& equation) { return equation->readsCells(); });
}

void Foam::coupledEquations::showInCells() const
{
    for (const auto& equation : equations_)
    {
        equation->flow_.fields.setCells(equation->values(), equation->cells_);
    }
}

Foam::carryingVelocity& Foam::coupledEquations::carrier(const flowParts& flow)
{
    return carrier_
        ? *carrier_
        : carrier_.emplace(
            flow.spaces, flow.fields.zones(), flow.boundaries, flow.controls);
}

void Foam::coupledEquations::forget()
{
    if (carrier_)
    {
        carrier_->forget();
    }
    for (const auto& equation : equations_)
    {
        equation->forget();
    }
}

void Foam::coupledEquations::start(coupledEquation& equation)
{
    carriedLevel& level = equation.level();
    level.nKnown = 1;
    level.low = gMin(equation.cells_.primitiveField());
    level.high = gMax(equation.cells_.primitiveField());
    equation.takeCells();
    equation.rate_ = 0;
    equation.star_.set(1, level.values);
    equation.finish();
}

void Foam::coupledEquations::resume(coupledEquation& equation)
{
    equation.rate_ = 0;
    equation.star_.set(1, equation.values());
    if (equation.level().nKnown > 1)
    {
        equation.extrapolate();
    }
    equation.resume();
    equation.finish();
}

void Foam::coupledEquations::beginStep()
{
    for (const auto& equation : equations_)
    {
        equation->isOn_ = equation->window_.isOpen(equation->cells_.time());

        carriedLevel& level = equation->level();
        const carriedLevel& last = equation->level(1);
        level.low = last.low;
        level.high = last.high;
        level.nKnown = equation->isOn_
            ? min(last.nKnown + 1, equation->flow_.history.nKnown())
            : 1;

        equation->chooseOrder();
        equation->extrapolate();
        equation->performance_ = {};
        level.values.set(1, equation->isOn_ ? equation->star_ : last.values);
        if (equation->isOn_)
        {
            equation->prepare();
        }
    }
}

void Foam::coupledEquations::record(
    coupledEquation& equation, const linearSolver::performance& last)
{
    last.print(equation.name().c_str());
    if (!isUsable<scalar>(equation.values()))
    {
        FatalErrorInFunction
            << "The field " << equation.name() << " has diverged." << nl
            << "Check its sources and conditions." << exit(FatalError);
    }
    if (equation.performance_.method.empty())
    {
        equation.performance_ = last;
    }
}

void Foam::coupledEquations::estimateActing(const feVectorField& U)
{
    for (const auto& equation : equations_)
    {
        if (equation->isOn_ && equation->actsOnFlow())
        {
            record(*equation, equation->estimate(U));
        }
    }
}

void Foam::coupledEquations::refineActing()
{
    for (const auto& equation : equations_)
    {
        if (equation->isOn_ && equation->actsOnFlow())
        {
            if (const auto last = equation->refine())
            {
                record(*equation, *last);
            }
        }
    }
}

void Foam::coupledEquations::solvePassive(const feVectorField& U)
{
    for (const auto& equation : equations_)
    {
        if (equation->isOn_ && !equation->actsOnFlow())
        {
            record(*equation, equation->solve(U));
        }
    }
}

void Foam::coupledEquations::finishStep()
{
    for (const auto& equation : equations_)
    {
        equation->finish();
    }
}

Foam::scalar Foam::coupledEquations::change(const bool acting) const
{
    scalar worst = 0;
    for (const auto& equation : equations_)
    {
        if (equation->actsOnFlow() == acting)
        {
            worst =
                max(worst,
                    gMax(mag(equation->values() - equation->level(1).values))
                        / equation->scale());
        }
    }
    return worst;
}

std::optional<Foam::scalar> Foam::coupledEquations::slowestDiffusion() const
{
    std::optional<scalar> least;
    for (const auto& equation : equations_)
    {
        if (equation->actsOnFlow())
        {
            const flowParts& flow = equation->flow_;
            const scalar rate = equation->diffusionRatio()
                * flow.viscosity.mean()
                * sqr(constant::mathematical::pi / flow.spaces.diameter);
            least = min(least.value_or(rate), rate);
        }
    }
    return least;
}
