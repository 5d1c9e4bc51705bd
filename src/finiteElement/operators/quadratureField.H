// SPDX-License-Identifier: GPL-3.0-or-later
//
// A field of rank 0, 1 or 2 at the quadrature points of a domain.

#ifndef quadratureField_H
#define quadratureField_H

#include "feDomain.H"

#include <cstring>

namespace Foam
{

template<int Rank>
class quadratureField
{
    label nComponents_;
    std::vector<fe::lanes> values_;

    quadratureField(const feDomain& domain, const label nPoints)
        : nComponents_(label(std::lround(std::pow(domain.mesh().dim(), Rank)))),
          values_(std::size_t(nComponents_) * nPoints, fe::lanes{})
    {
    }

    template<int>
    friend class elementField;

public:
    //- A field of zeros
    explicit quadratureField(const feDomain& domain)
        : quadratureField(domain, domain.nPoints())
    {
    }

    void setZero()
    {
        std::fill(values_.begin(), values_.end(), fe::lanes{});
    }

    //- The components at a point
    fe::lanes* at(const label pointi)
    {
        return &values_[std::size_t(pointi) * nComponents_];
    }

    const fe::lanes* at(const label pointi) const
    {
        return &values_[std::size_t(pointi) * nComponents_];
    }

    //- Set a point to lanes, or to a vec of this rank
    template<class Value>
    void store(const label pointi, const Value& value)
    {
        std::memcpy(static_cast<void*>(at(pointi)), &value, sizeof(value));
    }

    //- One component of a sample, numbered as by feDomain::samplePositions
    scalar get(const label sample, const label cmpt = 0) const
    {
        return at(sample / fe::nLanes)[cmpt].v[sample % fe::nLanes];
    }

    void put(const label sample, const scalar value)
    {
        at(sample / fe::nLanes)->v[sample % fe::nLanes] = value;
    }

    //- Set a sample to a vector in local coordinates
    void put(const label sample, const vector& value)
    {
        for (label c = 0; c < nComponents_; ++c)
        {
            at(sample / fe::nLanes)[c].v[sample % fe::nLanes] = value[c];
        }
    }

    void put(const label sample, const tensor& value)
    {
        const label dim = nComponents_ == 4 ? 2 : 3;
        for (label c = 0; c < nComponents_; ++c)
        {
            at(sample / fe::nLanes)[c].v[sample % fe::nLanes] =
                value(c / dim, c % dim);
        }
    }
};

using quadratureTensorField = quadratureField<2>;
using quadratureScalarField = quadratureField<0>;
using quadratureVectorField = quadratureField<1>;

} // namespace Foam

#endif
