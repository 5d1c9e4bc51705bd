// SPDX-License-Identifier: GPL-3.0-or-later
//
// A continuous Lagrange element of order 1 to 4: P_k on simplices, Q_k on
// squares and cubes, and their product on prisms. Pyramids have the rational
// functions x^i y^j z^k/(1 - z)^min(i, j), which are P_k on their triangles
// and Q_k on their base.
//
// Each node stands for a point of the even lattice of spacing 1/k. That point
// is a mean of the vertices of its vertex, edge, face or cell, with whole
// numbers as weights. A node is known by those vertices and weights, so
// neighbours need not agree on an orientation. The vertex nodes come first.
//
// From order 3 on, a node lies beside its point of the lattice: at the points
// of Gauss and Lobatto along a line, and as Blyth and Pozrikidis (2006) extend
// them inside a simplex. That keeps interpolation well conditioned.

#ifndef lagrangeElement_H
#define lagrangeElement_H

#include "labelVector.H"
#include "referenceCell.H"
#include "scalarMatrices.H"

namespace Foam
{

class lagrangeElement
{
public:
    //- A function and its gradient in reference coordinates
    struct sample
    {
        scalar value;
        vector gradient;
    };

private:
    const referenceCell& cell_;
    label order_;
    labelListList nodeVertices_;
    labelListList nodeWeights_;
    labelListList faceNodes_;
    pointField positions_;

    //- Each node's coordinates in the lattice. They are also the exponents of
    //  the monomials that span the element.
    List<labelVector> lattice_;

    //- Coefficient of monomial m in shape function i, as (i, m)
    scalarSquareMatrix coeffs_;

    lagrangeElement(const referenceCell& cell, label order);

    List<sample> monomials(const point& xi) const;

    //- Add the nodes inside the entity with some vertices
    void addNodesOf(const labelList& entity);

    void placeNodes();
    void findBasis();

public:
    static constexpr int maxOrder = 4;
    static constexpr int maxNodes = 125;

    static const lagrangeElement& of(const referenceCell& cell, label order);

    const referenceCell& cell() const
    {
        return cell_;
    }

    label order() const
    {
        return order_;
    }

    label nNodes() const
    {
        return nodeVertices_.size();
    }

    //- Vertices of the entity that holds a node
    const labelList& nodeVertices(const label node) const
    {
        return nodeVertices_[node];
    }

    //- True for a node on no edge or face
    bool isInner(const label node) const
    {
        return nodeVertices_[node].size() == cell_.vertices.size();
    }

    //- Their weights, with no common divisor. Up to order 2, all are one.
    const labelList& nodeWeights(const label node) const
    {
        return nodeWeights_[node];
    }

    const labelVector& latticeIndex(const label node) const
    {
        return lattice_[node];
    }

    //- The node for a point of the lattice; -1 for any other point
    label nodeAt(const point& xi) const;

    const point& nodePosition(const label node) const
    {
        return positions_[node];
    }

    const pointField& nodePositions() const
    {
        return positions_;
    }

    //- The node on the edge between two vertices, at order 2
    label edgeNode(label a, label b) const;

    const labelList& faceNodes(const label facei) const
    {
        return faceNodes_[facei];
    }

    //- All shape functions at a point
    List<sample> at(const point& xi) const;

    scalar value(const label node, const point& xi) const
    {
        return at(xi)[node].value;
    }

    vector gradient(const label node, const point& xi) const
    {
        return at(xi)[node].gradient;
    }
};

} // namespace Foam

#endif
