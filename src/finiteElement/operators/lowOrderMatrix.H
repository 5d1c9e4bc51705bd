// SPDX-License-Identifier: GPL-3.0-or-later
//
// A sparse likeness of the operator on a vector or a scalar u
//
//     R u + a.grad u - div(nu grad u) - grad(gamma div u)
//
// to build a preconditioner from. It joins only neighbours in each element's
// nodeLattice, seven on hexahedra where the operator joins 64. The mass is
// lumped and convection is upwind, so an incomplete factorisation is stable.
// That is exact across thin layers, which the diagonal cannot see.
//
// No lattice is like a sliver of a split polyhedron, and a few of those would
// set the pace of the whole solve. So they keep their matrices in the operator.

#ifndef lowOrderMatrix_H
#define lowOrderMatrix_H

#include "elementSizes.H"
#include "matrixSource.H"
#include "nodeLattice.H"

namespace Foam
{

class lowOrderMatrix : public matrixSource
{
public:
    struct coefficients
    {
        tensor reaction;
        scalar nu;
        scalar gamma;

        //- That of a moving frame, which is taken from a
        vector frameVelocity = vector::zero;

        //- A diffusion beside nu, which may differ by direction
        symmTensor diffusion = symmTensor::zero;
    };

    //- A term c u on some facets, with the integral of c over each
    struct wallTerm
    {
        const List<feMesh::facet>& facets;
        const scalarField& totals;
    };

private:
    std::optional<wallTerm> walls_;
    const elementSizes& sizes_;
    const feVectorField& convecting_;
    std::function<coefficients(label element)> coefficientsIn_;

    //- The operator itself, and the elements that are taken from it
    const matrixSource& whole_;
    boolList exact_;

    //- By shape and cut
    std::vector<std::vector<nodeLattice>> lattices_;

    //- What an element adds from one of its nodes to another
    struct link
    {
        tensor viscous = tensor::zero;
        scalar flux = 0;
    };

    static constexpr int maxNodes = lagrangeElement::maxNodes;
    using links = std::array<std::array<link, maxNodes>, maxNodes>;

    const nodeLattice& latticeOf(label element) const;

    //- The rows of the tensor are the corner's edges
    void addCorner(
        const nodeLattice::corner& corner,
        const tensor& edges,
        const vector& a,
        const coefficients& c,
        links& found) const;

    //- The links are zero before and after
    void addElement(
        label element,
        const pointField& positions,
        links& found,
        matrixAssembler& matrix) const;

    void addWalls(matrixAssembler& matrix) const;

public:
    //- Keeps references: the coefficients are read at each assembly
    lowOrderMatrix(
        const matrixSource& whole,
        label nComponents,
        const elementSizes& sizes,
        const feVectorField& convecting,
        std::function<coefficients(label element)> coefficientsIn,
        const std::optional<wallTerm>& walls = {});

    void visitGroups(const groupVisitor& visit) const override;
    void addMatrix(matrixAssembler& matrix) const override;
};

} // namespace Foam

#endif
