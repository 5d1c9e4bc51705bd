// SPDX-License-Identifier: GPL-3.0-or-later
//
// The grad-div term <c P div u, P div v> with a projected divergence, which
// does not lock however large c is.
//
// For quadratic elements P is the mean over each element. Linear elements have
// too few unknowns for that, and P is the mean around each vertex, weighted by
// its shape function. That couples a node to its neighbours' neighbours.

#ifndef projectedGradDiv_H
#define projectedGradDiv_H

#include "feDomain.H"
#include "penaltyTerm.H"

#include <optional>

namespace Foam
{

class projectedGradDiv : public penaltyTerm
{
    const scalar& c_;
    const feDomain& cells_;

    //- For each mean, its nodes and the weighted integrals of their gradients,
    //  on this rank. They are worked out when c is first positive.
    struct means
    {
        DynamicList<label> starts;
        DynamicList<label> nodes;
        DynamicList<vector> gradients;
        scalarField volumes;

        //- At vertices: a field to add up the ranks' shares, and the volumes
        std::optional<feScalarField> shared;
        scalarField wholeVolumes;
    };

    mutable std::optional<means> means_;

    means& rows() const;
    void findElementMeans(means& m) const;
    void findVertexMeans(means& m) const;

    //- The mean divergences, which stay valid until the next call
    const scalarField& divergences(const feField& u) const;

    mutable scalarField work_;

    //- The integral of the divergence in this rank's share of a row
    template<int Dim>
    scalar integral(label row, const feField& u) const;

    template<int Dim>
    void addRows(const feField& x, feField& y) const;

public:
    //- Keeps a reference to c, which may change between products
    projectedGradDiv(
        const scalar& c, const feDomain& cells, const feSpace& space);

    //- <c P div u, P div u>, over all ranks
    scalar energy(const feField& u) const;

    void addAction(const feField& x, feField& y) const override;
    void addDiagonal(feField& diagonal) const override;

    //- Each rank takes the mean around a vertex over its own elements
    void addMatrix(matrixAssembler& matrix) const override;

    const penaltyTerm* penalty() const override
    {
        return c_ > 0 ? this : nullptr;
    }

    label nOwnedRows() const override;
    void forAllRows(const rowVisitor& visit) const override;

    bool isWide() const override
    {
        return c_ > 0 && space().order() == 1;
    }
};

} // namespace Foam

#endif
