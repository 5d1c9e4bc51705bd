// SPDX-License-Identifier: GPL-3.0-or-later
//
// The size of each element, for coefficients that must follow the mesh locally.

#ifndef elementSizes_H
#define elementSizes_H

#include "feDomain.H"
#include "feField.H"
#include "symmTensorField.H"

namespace Foam
{

class elementSizes
{
    //- By shape and order; each is found when first asked for
    mutable scalarList shares_[referenceCell::nShapes]
                              [lagrangeElement::maxOrder];
    std::vector<referenceCell::shapeType> shapes_;

    const scalarList& findShares(const feSpace& space, label element) const;

    void measure(const feDomain& cells);

    meshFollower follower_;

public:
    //- In 2D, the areas
    scalarField volumes;

    //- The height over the largest face, and the longest edge
    scalarField heights;
    scalarField lengths;

    //- For a unit vector e, the square of the element's extent along e is
    //  e & extents & e
    symmTensorField extents;

    //- An element that is inside out at some point of the domain, or -1
    label folded = -1;

    //- They follow a mesh that moves, whose domain must outlive them
    explicit elementSizes(const feDomain& cells);

    //- The share of an element's mass that goes to each of its nodes: the
    //  diagonal of its mass matrix, scaled to a sum of one
    const scalarList& shares(const feSpace& space, const label element) const
    {
        const scalarList& known = shares_[shapes_[element]][space.order() - 1];
        return known.empty() ? findShares(space, element) : known;
    }

    //- Set a consistent field to the lumped integrals of valueOf(element)
    template<class Function>
    void lump(feScalarField& field, const Function& valueOf) const
    {
        const feSpace& space = field.space();
        field.setZero();
        for (const label e : space.mesh().sweep())
        {
            const SubList<label> nodes = space.nodes(e);
            const scalarList& parts = shares(space, e);
            const scalar total = volumes[e] * valueOf(e);
            forAll(nodes, i)
            {
                field[nodes[i]] += parts[i] * total;
            }
        }
        field.sumShares();
    }

    //- The same, but one over each
    template<class Function>
    void lumpInverse(feScalarField& field, const Function& valueOf) const
    {
        lump(field, valueOf);
        divide(field, 1.0, field);
    }
};

//- The area of a face of a straight element, or in 2D its length times the
//  element's thickness
scalar faceArea(const feMesh& mesh, label element, label face);

} // namespace Foam

#endif
