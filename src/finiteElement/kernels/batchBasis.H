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

#include <optional>

namespace Foam::fe
{

class batchBasis
{
public:
    static constexpr int maxPoints = 125;

    //- One component at the nodes, each in its slot. The padding is for the
    //  denseKernel, and keeps two components from sharing their cache sets.
    using atNodes = lanes[lagrangeElement::maxNodes + 7];

    //- One component at the points: all values, then all derivatives by the
    //  first reference coordinate, and so on
    using atPoints = lanes[4 * maxPoints];

    //- The kinds of a shape function are its value and its derivatives in the
    //  reference cell. This is the number of a pair of them, in either order.
    static constexpr int pair(const int a, const int b)
    {
        return a < b ? b * (b + 1) / 2 + a : a * (a + 1) / 2 + b;
    }

    //- A number for each pair and point: all those of the first pair, and so on
    using ofPairs = lanes[10 * maxPoints];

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

    //- On a box, the nodes and the points in each direction
    int nAlong_ = 0;
    int mAlong_ = 0;

    int slots_[lagrangeElement::maxNodes] = {};

    std::optional<tensor> spin_;

    denseKernel toPoints_;
    denseKernel toNodes_;
    tetrahedronKernel tetrahedron_;

    //- Call visit(box) with what makes the boxKernel of this element and rule
    template<class Visitor>
    void withBox(const Visitor& visit) const;

    //- One component, by the kernels that are not dense
    void evaluateByFactors(
        const atNodes& values, atPoints& jets, bool gradient) const;
    void integrateByFactors(
        atPoints& terms, atNodes& sums, bool gradient) const;

    template<int N>
    void evaluateDensely(
        const atNodes* values, atPoints* jets, bool gradient) const;

    template<int N>
    void integrateDensely(
        const atPoints* terms, atNodes* sums, bool gradient) const;

    int nKinds() const
    {
        return 1 + dim_;
    }

    //- Set the derivatives by the angle, or move their factors to the values.
    //  They do nothing without a spin.
    void revolve(atPoints* jets, int nComponents) const;
    void unrevolve(atPoints* terms, int nComponents) const;

public:
    //- onCell: the rule is one of quadratureRule::onCell. With a spin, a 2D
    //  element is revolved: the third derivative of a vector u is spin & u, and
    //  that of a scalar is zero.
    batchBasis(
        const lagrangeElement& element,
        const quadratureRule& rule,
        bool onCell,
        const std::optional<tensor>& spin = {});

    //- The number of derivatives
    int dim() const
    {
        return spin_ ? 3 : dim_;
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

    const std::optional<tensor>& spin() const
    {
        return spin_;
    }

    //- The values at the points, and the derivatives if they are wanted
    void evaluate(
        int nComponents,
        const atNodes* values,
        atPoints* jets,
        bool gradient) const;

    //- Sum the factors of each shape function, and of its derivatives if there
    //  are any. It spoils the terms.
    void integrate(
        int nComponents, atPoints* terms, atNodes* sums, bool gradient) const;

    //- For each shape function, the sum over the points and the pairs of a
    //  factor times both of its kinds
    void sumProducts(const ofPairs& factors, atNodes& sums) const;
};

} // namespace Foam::fe

#endif
