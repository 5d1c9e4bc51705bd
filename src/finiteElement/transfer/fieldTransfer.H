// SPDX-License-Identifier: GPL-3.0-or-later
//
// Carries nodal fields to and from OpenFOAM's fields.

#ifndef fieldTransfer_H
#define fieldTransfer_H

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
    const feDomain& domain_;
    const feSpace& space_;

    struct rows
    {
        nodalWeights<scalar> cells;
        nodalWeights<scalar> boundary;
    };

    //- After a move they are found again when first asked for
    mutable std::optional<rows> rows_;
    meshFollower follower_{space_.mesh(), [this] { rows_.reset(); }};

    const rows& weights() const;

public:
    //- From the domain of all elements, which must outlive this if it moves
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

} // namespace Foam

#endif
