// SPDX-License-Identifier: GPL-3.0-or-later
//
// The shape functions of an element at the points of a rule, applied to a
// batch: from nodal values to the points, and from weighted terms back to the
// nodes. It picks the quickest kernel for the element and the rule.

#ifndef batchBasis_H
#define batchBasis_H

#include "denseKernel.H"
#include "lagrangeElement.H"
#include "tetrahedronKernel.H"

namespace Foam::fe
{

class batchBasis
{
public:
    static constexpr int maxPoints = 27;

    //- One component at the nodes, each in its slot
    using atNodes = lanes[lagrangeElement::maxNodes + 1];

    //- One component at the points: all values, then all derivatives by the
    //  first reference coordinate, and so on
    using atPoints = lanes[4 * maxPoints];

private:
    enum class kernel
    {
        dense,
        box,
        tetrahedron
    };

    kernel kernel_ = kernel::dense;
    int dim_;
    int nNodes_;
    int nPoints_;
    int slots_[lagrangeElement::maxNodes] = {};

    denseKernel toPoints_;
    denseKernel toNodes_;
    tetrahedronKernel tetrahedron_;

    //- Call visit(boxKernel) for this element and rule
    template<int Width, class Visitor>
    void withBox(const Visitor& visit) const;

    //- One component, by the kernels that are not dense
    void evaluateByFactors(
        const atNodes& values, atPoints& jets, bool gradient) const;
    void integrateByFactors(
        const atPoints& terms, atNodes& sums, bool gradient) const;

public:
    //- onCell: the rule is one of quadratureRule::onCell
    batchBasis(
        const lagrangeElement& element,
        const quadratureRule& rule,
        bool onCell);

    int dim() const
    {
        return dim_;
    }

    int nNodes() const
    {
        return nNodes_;
    }

    //- Where a node of the element stands in atNodes
    int slot(const label node) const
    {
        return slots_[node];
    }

    //- The values at the points, and the derivatives if they are wanted
    template<int N>
    void evaluate(const atNodes* values, atPoints* jets, bool gradient) const;

    //- Sum the factors of each shape function, and of its derivatives if there
    //  are any
    template<int N>
    void integrate(const atPoints* terms, atNodes* sums, bool gradient) const;
};

} // namespace Foam::fe

#endif
