// SPDX-License-Identifier: GPL-3.0-or-later

#include "coupledEquation.H"

#include "scalarFromCells.H"
#include "waveGrowth.H"

namespace Foam
{
defineTypeNameAndDebug(coupledEquation, 0);
defineRunTimeSelectionTable(coupledEquation, dictionary);

} // namespace Foam

Foam::coupledEquation::coupledEquation(
    const word& field, const dictionary& dict, const flowParts& flow)
    : cells_(flow.fields.carry(field, dict)),
      index_(flow.history.carry(flow.spaces.velocity)), window_(dict),
      known_(flow.spaces.velocity), star_(known_), flow_(flow)
{
    flow.nodal.add(
        {cells_,
         [this]() -> const feScalarField& { return reported(); },
         nodalFields::fromFile});
}

void Foam::coupledEquation::takeCells()
{
    scalarFromCells(cells_, values());
}

void Foam::coupledEquation::chooseOrder()
{
    const bool grows = flow_.history.fullOrder() == 3
        && nOldLevels() >= levelsForGrowth
        && wavesWouldGrow(flow_.history,
                          selector(),
                          cells_.time(),
                          flow_.spaces.cells,
                          diffusionRatio() * flow_.viscosity.mean(),
                          known_,
                          star_);

    level().order = grows ? 2 : flow_.history.fullOrder();
}

void Foam::coupledEquation::extrapolate()
{
    const timeHistory& history = flow_.history;
    const label order = min(level().order, nOldLevels());
    const bdfWeights w = history.stepWeights(order, nOldLevels());

    rate_ = w.rate;
    weights_ = w;
    history.combine(selector(), w.slope, min(nOldLevels(), label(3)), known_);
    history.combine(selector(), w.value, order, star_);
}

bool Foam::coupledEquation::takeFirstOrder()
{
    if (min(level().order, nOldLevels()) == 1)
    {
        return false;
    }
    level().order = 1;
    extrapolate();
    return true;
}

Foam::scalar Foam::coupledEquation::localError() const
{
    return flow_.history.localError(selector(), level().order, level().nKnown);
}

Foam::scalar Foam::coupledEquation::scale() const
{
    scalar extremes[2] = {
        max(max(values()), level().high), -min(min(values()), level().low)};
    maxOverRanks(extremes, 2);
    return extremes[0] + extremes[1] + resolved * mag(extremes[0]) + ROOTVSMALL;
}

bool Foam::coupledEquation::isUniform() const
{
    scalar extremes[2] = {max(values()), -min(values())};
    maxOverRanks(extremes, 2);
    return extremes[0] + extremes[1] < resolved * mag(extremes[0]);
}
