// SPDX-License-Identifier: GPL-3.0-or-later
//
// Points and positive weights for integrals over a reference cell or one of
// its faces. Points are in the cell's coordinates in both cases.
//
// The degree is the total degree that is exact on simplices, and the degree
// in each direction on squares and cubes.

#ifndef quadratureRule_H
#define quadratureRule_H

#include "lagrangeElement.H"
#include "scalarField.H"

namespace Foam
{

struct quadratureRule
{
    pointField points;
    scalarField weights;

    static quadratureRule onCell(const referenceCell& cell, label degree);

    static quadratureRule onFace(
        const referenceCell& cell, label facei, label degree);

    //- Equal weights, at an element's nodes on the face
    static quadratureRule onFaceNodes(
        const lagrangeElement& element, label facei);

    //- Equal weights, just inside the vertices of the cell
    static quadratureRule nearVertices(const referenceCell& cell);
};

} // namespace Foam

#endif
