// SPDX-License-Identifier: GPL-3.0-or-later
//
// A continuous Lagrange element of order 1 or 2: P_k on simplices, Q_k on
// squares and cubes, and their product on prisms. Pyramids have the rational
// functions x^i y^j z^k/(1 - z)^min(i, j), which are P_k on their triangles
// and Q_k on their base.
//
// Each node lies at the centre of a vertex, edge, face or the cell, and is
// known by that entity's vertices. No entity holds two nodes, so neighbours
// need not agree on an orientation. The vertex nodes come first.

#ifndef lagrangeElement_H
#define lagrangeElement_H

#include "labelVector.H"
#include "referenceCell.H"
#include "scalarMatrices.H"

namespace Foam
{

class lagrangeElement
{
    const referenceCell& cell_;
    label order_;
    labelListList nodeVertices_;
    labelListList faceNodes_;

    //- Exponents of the monomials that span the element
    List<labelVector> exponents_;

    //- Coefficient of monomial m in shape function i, as (m, i)
    scalarSquareMatrix coeffs_;

    lagrangeElement(const referenceCell& cell, label order);

    scalar monomial(label m, const point& xi, vector& gradient) const;

    void placeNodes();
    void findBasis();

public:
    static constexpr int maxOrder = 2;
    static constexpr int maxNodes = 27;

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

    point nodePosition(const label node) const
    {
        return cell_.centre(nodeVertices_[node]);
    }

    pointField nodePositions() const;

    //- The node on the edge between two vertices, at order 2
    label edgeNode(label a, label b) const;

    const labelList& faceNodes(const label facei) const
    {
        return faceNodes_[facei];
    }

    scalar value(label node, const point& xi) const;

    //- Gradient of a shape function in reference coordinates
    vector gradient(label node, const point& xi) const;
};

} // namespace Foam

#endif
