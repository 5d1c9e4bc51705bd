// SPDX-License-Identifier: GPL-3.0-or-later
//
// A coefficient of rank 0, 1 or 2 that is constant in each element, laid out
// for the integrands of one domain.

#ifndef elementField_H
#define elementField_H

#include "quadratureField.H"

namespace Foam
{

template<int Rank>
class elementField
{
    const feDomain& domain_;

    //- With one point for each batch
    quadratureField<Rank> values_;

public:
    //- A field of zeros
    explicit elementField(const feDomain& domain)
        : domain_(domain), values_(domain, domain.nBatches())
    {
    }

    //- Give each element valueOf(element)
    template<class Function>
    void set(const Function& valueOf)
    {
        for (const feDomain::batch& b : domain_.batches())
        {
            for (int lane = 0; lane < fe::nLanes; ++lane)
            {
                values_.put(
                    fe::nLanes * b.index + lane, valueOf(b.elements[lane]));
            }
        }
    }

    //- The components in a batch
    const fe::lanes* at(const label batchi) const
    {
        return values_.at(batchi);
    }
};

using elementScalarField = elementField<0>;
using elementVectorField = elementField<1>;
using elementTensorField = elementField<2>;

} // namespace Foam

#endif
