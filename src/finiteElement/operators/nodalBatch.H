// SPDX-License-Identifier: GPL-3.0-or-later
//
// The nodal values of one function in the elements of a batch.

#ifndef nodalBatch_H
#define nodalBatch_H

#include "feDomain.H"
#include "feField.H"

namespace Foam::fe
{

class nodalBatch
{
    const feDomain::batch& batch_;
    const batchBasis& basis_;
    int nComponents_;
    const label* nodes_[nLanes];
    batchBasis::atNodes values_[3];

public:
    //- Leaves the values unset
    nodalBatch(
        const feDomain::batch& b, const feSpace& space, label nComponents);

    const feDomain::batch& batch() const
    {
        return batch_;
    }

    const batchBasis& basis() const
    {
        return basis_;
    }

    batchBasis::atNodes* components()
    {
        return values_;
    }

    //- The unknowns of an element: a node's components side by side
    int size() const
    {
        return nComponents_ * basis_.nNodes();
    }

    lanes& operator[](const int i)
    {
        return values_[i % nComponents_][basis_.slot(i / nComponents_)];
    }

    //- Become the shape function of one unknown
    void setToShape(int j);

    void gather(const feField& field);

    //- Lanes past the size of the batch must hold zero, as integrals do
    void addTo(feField& field) const;
};

} // namespace Foam::fe

#endif
