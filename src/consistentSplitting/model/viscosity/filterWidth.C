// SPDX-License-Identifier: GPL-3.0-or-later

#include "filterWidth.H"

#include "IDDESDelta.H"
#include "wallDist.H"

#include <utility>

namespace Foam
{
namespace
{

using deltaMaker = autoPtr<LESdelta> (*)(
    const word&, const turbulenceModel&, const dictionary&);

//- A maker is not told its own type, so each needs a function of its own
constexpr std::size_t mostDeltas = 32;
std::array<deltaMaker, mostDeltas> stockMakers{};

scalar widthFactor = 1;
label nDeltasMade = 0;

class narrowDelta : public LESdelta
{
    autoPtr<LESdelta> stock_;

    void narrow()
    {
        delta_ == widthFactor* static_cast<const volScalarField&>(*stock_);
    }

public:
    narrowDelta(const word& name, autoPtr<LESdelta> stock)
        : LESdelta(name, stock->turbulence()), stock_(std::move(stock))
    {
        narrow();
    }

    const word& type() const override
    {
        return stock_->type();
    }

    void read(const dictionary& dict) override
    {
        stock_->read(dict);
        narrow();
    }

    void correct() override
    {
        stock_->correct();
        narrow();
    }
};

volScalarField& widthOf(const LESdelta& delta)
{
    return const_cast<volScalarField&>(
        static_cast<const volScalarField&>(delta));
}

//- The models of IDDES ask for this very type, so it is changed in place
void narrowInPlace(
    const LESModels::IDDESDelta& delta,
    const dictionary& dict,
    const bool hasNarrowMaximum)
{
    auto& largest = const_cast<volScalarField&>(delta.hmax());
    if (!hasNarrowMaximum)
    {
        largest *= widthFactor;
    }

    // Its default in OpenFOAM
    const scalar Cw =
        dict.optionalSubDict("IDDESDeltaCoeffs").getOrDefault("Cw", 0.15);
    const volScalarField& y = wallDist::New(largest.mesh()).y();
    const volScalarField ofCells(
        (hasNarrowMaximum ? 1 : widthFactor) * widthOf(delta));
    widthOf(delta) == min(max(ofCells, Cw * y), largest);
}

template<std::size_t Slot>
autoPtr<LESdelta> makeNarrow(
    const word& name, const turbulenceModel& model, const dictionary& dict)
{
    const label mine = ++nDeltasMade;
    autoPtr<LESdelta> stock = stockMakers[Slot](name, model, dict);
    const bool builtOnAnother = nDeltasMade > mine;

    if (isA<LESModels::IDDESDelta>(*stock))
    {
        narrowInPlace(
            refCast<LESModels::IDDESDelta>(*stock), dict, builtOnAnother);
        return stock;
    }
    if (builtOnAnother)
    {
        return stock;
    }

    widthOf(*stock).rename(name + "OfCells");
    return autoPtr<LESdelta>(new narrowDelta(name, std::move(stock)));
}

template<std::size_t... Slots>
void takeOverDeltas(std::index_sequence<Slots...>)
{
    const std::array<deltaMaker, mostDeltas> ours{makeNarrow<Slots>...};
    auto& table = *LESdelta::dictionaryConstructorTablePtr_;

    std::size_t slot = 0;
    for (const word& type : table.sortedToc())
    {
        stockMakers.at(slot) = std::exchange(table[type], ours.at(slot));
        ++slot;
    }
}

} // namespace
} // namespace Foam

void Foam::narrowFilterWidths(const label order)
{
    widthFactor = 1.0 / order;
    if (stockMakers[0] == nullptr)
    {
        takeOverDeltas(std::make_index_sequence<mostDeltas>());
    }
}
