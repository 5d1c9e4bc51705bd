// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodalMoments.H"

Foam::nodalMoments::nodalMoments(const feField& field)
    : space_(field.space()), nComponents_(field.nComponents()),
      parts_(indexOf(0, nComponents_), feScalarField(space_))
{
}

void Foam::nodalMoments::add(const feField& field, const scalar share)
{
    // West's update, which loses no digits beside a large mean
    for (label node = 0; node < space_.nNodes(); ++node)
    {
        scalar departure[3] = {};
        for (label j = 0; j < nComponents_; ++j)
        {
            departure[j] = field.at(node)[j] - parts_[j][node];
            parts_[j][node] += share * departure[j];
            for (label i = 0; i <= j; ++i)
            {
                scalar& value = parts_[indexOf(i, j)][node];
                value =
                    (1 - share) * (value + share * departure[i] * departure[j]);
            }
        }
    }
}

std::vector<Foam::feField*> Foam::nodalMoments::parts()
{
    std::vector<feField*> all;
    all.reserve(parts_.size());
    for (feScalarField& part : parts_)
    {
        all.push_back(&part);
    }
    return all;
}

void Foam::nodalMoments::turnImages()
{
    const label n = nComponents_;
    for (label node = space_.nOwned(); node < space_.nNodes() && n > 1; ++node)
    {
        vector first(Zero);
        tensor second(Zero);
        for (label k = 0; k < n * n; ++k)
        {
            first[k / n] = mean(k / n)[node];
            second(k / n, k % n) = product(k / n, k % n)[node];
        }

        const tensor R = space_.rotation(node);
        first = R & first;
        second = R & second & R.T();
        for (label j = 0; j < n; ++j)
        {
            parts_[j][node] = first[j];
            for (label i = 0; i <= j; ++i)
            {
                parts_[indexOf(i, j)][node] = second(i, j);
            }
        }
    }
}
