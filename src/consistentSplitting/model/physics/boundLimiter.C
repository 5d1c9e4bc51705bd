// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundLimiter.H"

#include "feIntegrals.H"
#include "nodalWeights.H"

Foam::boundLimiter::boundLimiter(
    const flowSpaces& spaces, const labelUList& fixedNodes)
    : space_(spaces.velocity),
      masses_(fe::shapeIntegrals(spaces.cells, space_)), counts_(space_),
      free_(space_), debts_(spaces.mesh.nElements()), rooms_(space_),
      work_(space_), cuts_(space_, 2)
{
    masses_.sumShares();
    free_.scalarField::operator=(1);
    UIndirectList<scalar>(free_, fixedNodes) = 0;

    const List<scalarList> integrals =
        itemIntegrals<scalar>(spaces.cells, space_);
    forAll(integrals, e)
    {
        for (const label node : space_.nodes(e))
        {
            ++counts_[node];
        }

        const scalarField weights(integrals[e] / sum(integrals[e]));
        if (sumMag(weights) > 1 + slack)
        {
            overshooters_.push_back({e, weights});
        }
    }
    counts_.sumShares();
}

void Foam::boundLimiter::clip(
    feScalarField& s, const scalar low, const scalar high)
{
    work_.set(1, s);
    forAll(s, node)
    {
        s[node] = free_[node] > 0 ? std::clamp(s[node], low, high) : s[node];
    }

    // How far each node must fall, and how far rise
    cuts_.setZero();
    for (const auto& [element, weights] : overshooters_)
    {
        const SubList<label> nodes = space_.nodes(element);
        scalar mean = 0;
        scalar movable = ROOTVSMALL;
        forAll(nodes, i)
        {
            mean += weights[i] * s[nodes[i]];
            movable += max(weights[i], scalar(0)) * free_[nodes[i]];
        }

        const scalar excess = (mean - std::clamp(mean, low, high)) / movable;
        for (label i = 0; i < nodes.size() && excess != 0; ++i)
        {
            scalar& cut = cuts_.at(nodes[i])[excess > 0 ? 0 : 1];
            cut = max(cut, weights[i] > 0 ? free_[nodes[i]] * mag(excess) : 0);
        }
    }
    cuts_.maxShares();

    forAll(s, node)
    {
        const scalar change = cuts_.at(node)[1] - cuts_.at(node)[0];
        s[node] =
            change != 0 ? std::clamp(s[node] + change, low, high) : s[node];
        work_[node] = (work_[node] - s[node]) * masses_[node] / counts_[node];
    }
    forAll(debts_, e)
    {
        for (const label node : space_.nodes(e))
        {
            debts_[e] += work_[node];
        }
    }
}

void Foam::boundLimiter::findRooms(
    const feScalarField& s, const scalar low, const scalar high)
{
    forAll(s, node)
    {
        const scalar room =
            (s[node] - low) * (high - s[node]) / (high - low + ROOTVSMALL);
        rooms_[node] =
            masses_[node] > 0 ? free_[node] * max(room, scalar(0)) : 0;
    }
}

void Foam::boundLimiter::payLocally(feScalarField& s)
{
    work_.setZero();
    forAll(debts_, e)
    {
        if (debts_[e] == 0)
        {
            continue;
        }

        scalar capacity = 0;
        for (const label node : space_.nodes(e))
        {
            capacity += masses_[node] * rooms_[node] / counts_[node];
        }
        const scalar paid = std::clamp(debts_[e], -capacity, capacity);
        debts_[e] -= paid;
        for (const label node : space_.nodes(e))
        {
            work_[node] += paid / (capacity + VSMALL);
        }
    }
    work_.sumShares();

    forAll(s, node)
    {
        s[node] += rooms_[node] * work_[node] / counts_[node];
    }
}

void Foam::boundLimiter::passDebtsOn()
{
    work_.setZero();
    forAll(debts_, e)
    {
        const SubList<label> nodes = space_.nodes(e);
        for (label i = 0; i < nodes.size() && debts_[e] != 0; ++i)
        {
            work_[nodes[i]] += debts_[e] / nodes.size();
        }
    }
    work_.sumShares();
    work_ /= counts_;

    forAll(debts_, e)
    {
        debts_[e] = 0;
        for (const label node : space_.nodes(e))
        {
            debts_[e] += work_[node];
        }
    }
}

void Foam::boundLimiter::payAnywhere(
    feScalarField& s, const scalar low, const scalar high)
{
    // Each payment can square the distance from a bound
    constexpr int mostPayments = 10;

    scalar debt = gSum(debts_);
    for (int i = 0; i < mostPayments && debt != 0; ++i)
    {
        findRooms(s, low, high);
        const label n = s.nOwned();
        const scalar capacity = sumOverRanks(
            sumProd(SubList<scalar>(masses_, n), SubList<scalar>(rooms_, n)));
        const scalar paid = std::clamp(debt, -capacity, capacity);
        s.add(paid / (capacity + VSMALL), rooms_);
        debt -= paid;
    }
}

void Foam::boundLimiter::apply(
    feScalarField& s,
    const scalar low,
    const scalar high,
    const scalarField* owed)
{
    // How far a debt may travel before it is left to the whole domain. With a
    // fixed number the result is continuous, which steady iterations need.
    constexpr int nRounds = 6;

    const scalar margin =
        slack * (high - low) + 1000 * SMALL * max(mag(low), mag(high));

    debts_ = 0;
    if (owed != nullptr)
    {
        debts_ = *owed;
    }
    clip(s, low - margin, high + margin);

    if (gSumMag(debts_) == 0)
    {
        return;
    }

    for (int round = 0; round < nRounds; ++round)
    {
        findRooms(s, low, high);
        payLocally(s);
        passDebtsOn();
        clip(s, low - margin, high + margin);
    }
    payAnywhere(s, low, high);
}
