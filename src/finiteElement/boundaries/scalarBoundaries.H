// SPDX-License-Identifier: GPL-3.0-or-later
//
// The boundary conditions of a volScalarField, for its nodal field.
//
//   derived from fixedValue                      a given value
//   derived from fixedGradient, or exprMixed     a given normal gradient
//   zeroGradient, slip, symmetry, symmetryPlane  no gradient
//   cyclic, wedge, empty                         left to the space
//
// Any other is refused. Where given values meet, a node takes their mean.

#ifndef scalarBoundaries_H
#define scalarBoundaries_H

#include "feConstraints.H"
#include "patchSampler.H"
#include "quadratureField.H"
#include "volFieldsFwd.H"

namespace Foam
{

class scalarBoundaries
{
    //- The patches with a value, and those with a gradient
    struct roles
    {
        labelList value;
        labelList gradient;
    };

    struct patch
    {
        //- The node, or the quadrature sample, of each point
        labelList targets;

        patchSampler<scalar> sampler;
    };

    std::vector<patch> valuePatches_;
    List<feMesh::facet> valueFacets_;
    feConstraints constraints_;
    feScalarField values_;

    //- The number of facets with a value around each node
    feScalarField counts_;

    std::vector<patch> gradientPatches_;
    feDomain gradientFaces_;
    quadratureScalarField gradient_;

    static roles rolesOf(const volScalarField& field);

    void addValuePatch(
        fvPatchField<scalar>& condition, const pointField& positions);

    scalarBoundaries(
        volScalarField& field, const feSpace& space, const roles& patches);

public:
    //- All ranks must call this and update
    scalarBoundaries(volScalarField& field, const feSpace& space);

    const feConstraints& constraints() const
    {
        return constraints_;
    }

    //- Evaluate the conditions, and put the given values into a nodal field
    void update(
        scalar time,
        feScalarField& nodal,
        patchMoment moment = patchMoment::step);

    //- Add <diffusivity times the given gradient, v> to a partial field
    void addFlux(scalar diffusivity, feScalarField& rhs) const;
};

} // namespace Foam

#endif
