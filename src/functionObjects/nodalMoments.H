// SPDX-License-Identifier: GPL-3.0-or-later
//
// The mean in time of a nodal field, and the mean products of its fluctuations.

#ifndef nodalMoments_H
#define nodalMoments_H

#include "feField.H"

#include <vector>

namespace Foam
{

class nodalMoments
{
    const feSpace& space_;

    //- The components in the local directions, and then their products
    label nComponents_;
    std::vector<feScalarField> parts_;

    //- The product of two components, of which j is not the lower
    label indexOf(const label i, const label j) const
    {
        return nComponents_ + j * (j + 1) / 2 + i;
    }

public:
    explicit nodalMoments(const feField& field);

    //- Take in a field, with its share of all the time so far
    void add(const feField& field, scalar share);

    const feScalarField& mean(const label i) const
    {
        return parts_[i];
    }

    const feScalarField& product(const label i, const label j) const
    {
        return parts_[indexOf(min(i, j), max(i, j))];
    }

    std::vector<feField*> parts();

    //- After the parts were read: turn the images under a periodic rotation
    void turnImages();
};

} // namespace Foam

#endif
