// SPDX-License-Identifier: GPL-3.0-or-later
//
// Carries nodal fields to and from OpenFOAM's fields.

#ifndef fieldTransfer_H
#define fieldTransfer_H

#include "layerFlux.H"
#include "nodalWeights.H"
#include "surfaceFieldsFwd.H"
#include "volFieldsFwd.H"

namespace Foam
{

//- The nodal field for one of OpenFOAM's value types
template<class Type>
using feFieldOf = std::
    conditional_t<std::is_same_v<Type, scalar>, feScalarField, feVectorField>;

template<class Type>
using volFieldOf = GeometricField<Type, fvPatchField, volMesh>;

//- The value at a node, in global coordinates
inline scalar globalValue(const feScalarField& field, const label node)
{
    return field[node];
}

inline vector globalValue(const feVectorField& field, const label node)
{
    return field.space().mesh().plane().toGlobal(field.get(node));
}

class fieldTransfer
{
    nodalWeights<scalar> cells_;
    nodalWeights<scalar> boundary_;

public:
    //- From the domain of all elements
    fieldTransfer(const feDomain& cells, const feSpace& space);

    scalar cellAverage(const feScalarField& nodal, label celli) const;

    //- Over a boundary face of the polyMesh
    vector faceAverage(const feVectorField& nodal, label facei) const;

    //- Set the averages over each cell
    template<class Type>
    void toCells(const feFieldOf<Type>& nodal, UList<Type>& values) const;

    //- Set the averages over each cell and each boundary face. A condition
    //  derived from fixedValue keeps its own values, unless it is an expression
    //  or one of some types.
    template<class Type>
    void toField(
        const feFieldOf<Type>& nodal,
        volFieldOf<Type>& field,
        const wordList& overwritten = {}) const;

    //- Set the values at the points of the polyMesh
    template<class Type>
    static void toPoints(const feFieldOf<Type>& nodal, UList<Type>& values);

    //- Set nodal values from cell values, by the mean of each cell's linear
    //  reconstruction. That keeps linear fields, but beside boundary faces that
    //  are skew to their cells. A uniform one ignores its patch values.
    template<class Type>
    static void fromCells(
        const volFieldOf<Type>& field, feFieldOf<Type>& nodal);
};

//- The flux of a nodal vector field through each face
class faceFlux
{
    const feMesh& mesh_;
    nodalWeights<vector> weights_;

    //- For the mesh's backFacets, if it has any
    std::optional<nodalWeights<vector>> backWeights_;

    std::optional<layerFlux> layer_;

public:
    explicit faceFlux(const feSpace& space);

    scalar operator()(const feVectorField& U, label facei) const;

    void operator()(const feVectorField& U, surfaceScalarField& phi) const;
};

} // namespace Foam

#endif
