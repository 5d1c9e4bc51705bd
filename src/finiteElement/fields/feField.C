// SPDX-License-Identifier: GPL-3.0-or-later

#include "feField.H"

#include <numeric>

Foam::feField::feField(
    const feSpace& space, const label nComponents, const bool isVector)
    : scalarField(nComponents * space.nNodes(), Zero), space_(&space),
      nComponents_(nComponents), isVector_(isVector)
{
}

void Foam::feField::setZero()
{
    std::fill(begin(), end(), scalar(0));
}

void Foam::feField::transform(const label node, const tensor& t)
{
    vector value(Zero);
    std::copy_n(at(node), nComponents_, value.v_);
    value = t & value;
    std::copy_n(value.v_, nComponents_, at(node));
}

void Foam::feField::set(const scalar factor, const feField& other)
{
    std::transform(
        other.begin(),
        other.end(),
        begin(),
        [factor](const scalar x) { return factor * x; });
}

void Foam::feField::add(const scalar factor, const feField& other)
{
    std::transform(
        other.begin(),
        other.end(),
        begin(),
        begin(),
        [factor](const scalar x, const scalar y) { return y + factor * x; });
}

Foam::scalar Foam::feField::localProduct(const feField& other) const
{
    return std::transform_reduce(begin(), end(), other.begin(), scalar(0));
}

void Foam::feField::startGhostUpdate()
{
    space_->halo().update(*this, nComponents_, haloExchange::start);
}

void Foam::feField::finishGhostUpdate()
{
    space_->halo().update(*this, nComponents_, haloExchange::finish);
    if (isVector_)
    {
        forAllConstIters(space_->rotations(), rotation)
        {
            transform(rotation.key(), *rotation);
        }
    }
}

void Foam::feField::startSumToOwners()
{
    if (isVector_)
    {
        forAllConstIters(space_->rotations(), rotation)
        {
            transform(rotation.key(), (*rotation).T());
        }
    }
    space_->halo().combine(
        *this, nComponents_, haloExchange::sum, haloExchange::start);
}

void Foam::feField::finishSumToOwners()
{
    space_->halo().combine(
        *this, nComponents_, haloExchange::sum, haloExchange::finish);
}

void Foam::feField::updateGhosts()
{
    startGhostUpdate();
    finishGhostUpdate();
}

void Foam::feField::sumToOwners()
{
    startSumToOwners();
    finishSumToOwners();
}

void Foam::feField::sumShares()
{
    sumToOwners();
    updateGhosts();
}

void Foam::feField::sumToUnknowns()
{
    sumToOwners();
    std::fill(begin() + nOwned(), end(), scalar(0));
    space_->hanging().condense(*this, nComponents_);
}

void Foam::feField::maxShares()
{
    space_->halo().combine(*this, nComponents_, haloExchange::maximum);
    updateGhosts();
}

Foam::scalar Foam::feVectorField::localMaxMag() const
{
    scalar largest = 0;
    for (label node = 0; node < space().nNodes(); ++node)
    {
        largest = Foam::max(largest, magSqr(get(node)));
    }
    return std::sqrt(largest);
}
