// SPDX-License-Identifier: GPL-3.0-or-later

#include "fieldTransfer.H"

#include "fixedValueFvPatchFields.H"
#include "leastSquaresGrad.H"
#include "surfaceFields.H"
#include "syncTools.H"
#include "untrappedArithmetic.H"
#include "volFields.H"

namespace Foam
{
namespace
{

scalar average(
    const nodalWeights<scalar>& weights,
    const label row,
    const feScalarField& field)
{
    scalar total = 0;
    weights.forRow(
        row,
        [&](const label node, const scalar w) { total += w * field[node]; });
    return total;
}

vector average(
    const nodalWeights<scalar>& weights,
    const label row,
    const feVectorField& field)
{
    vector total(Zero);
    weights.forRow(
        row,
        [&](const label node, const scalar w)
        { total += w * field.get(node); });
    return field.space().mesh().plane().toGlobal(total);
}

void addAt(feScalarField& field, const label node, const scalar value)
{
    field[node] += value;
}

void addAt(feVectorField& field, const label node, const vector& value)
{
    field.put(
        node, field.get(node) + field.space().mesh().plane().toLocal(value));
}

} // namespace
} // namespace Foam

Foam::fieldTransfer::fieldTransfer(const feDomain& cells, const feSpace& space)
    : domain_(cells), space_(space)
{
    weights();
}

const Foam::fieldTransfer::rows& Foam::fieldTransfer::weights() const
{
    if (!rows_)
    {
        const feMesh& mesh = space_.mesh();
        rows_.emplace(rows{
            {domain_, space_},
            {mesh.facets(identity(mesh.mesh().boundaryMesh().size())),
             space_}});
    }
    return *rows_;
}

Foam::scalar Foam::fieldTransfer::cellAverage(
    const feScalarField& nodal, const label celli) const
{
    return average(weights().cells, celli, nodal);
}

Foam::vector Foam::fieldTransfer::faceAverage(
    const feVectorField& nodal, const label facei) const
{
    return average(weights().boundary, facei, nodal);
}

template<class Type>
void Foam::fieldTransfer::toCells(
    const feFieldOf<Type>& nodal, UList<Type>& values) const
{
    const nodalWeights<scalar>& cells = weights().cells;
    forAll(values, celli)
    {
        values[celli] = average(cells, celli, nodal);
    }
}

template<class Type>
void Foam::fieldTransfer::toField(
    const feFieldOf<Type>& nodal,
    volFieldOf<Type>& field,
    const wordList& overwritten) const
{
    toCells<Type>(nodal, field.primitiveFieldRef());

    const auto how = Pstream::commsTypes::nonBlocking;
    const label firstRequest = Pstream::nRequests();
    for (fvPatchField<Type>& patch : field.boundaryFieldRef())
    {
        if (patch.coupled())
        {
            patch.initEvaluate(how);
        }
    }
    Pstream::waitRequests(firstRequest);
    for (fvPatchField<Type>& patch : field.boundaryFieldRef())
    {
        if (patch.coupled())
        {
            patch.evaluate(how);
        }
        else if (patch.type() == "wedge" && nodal.space().mesh().plane().axis())
        {
            patch.evaluate();
        }
        else if (
            !isA<fixedValueFvPatchField<Type>>(patch)
            || patch.type() == "exprFixedValue"
            || overwritten.found(patch.type()))
        {
            forAll(patch, i)
            {
                patch[i] = average(
                    weights().boundary, patch.patch().start() + i, nodal);
            }
        }
    }
}

template<class Type>
void Foam::fieldTransfer::toPoints(
    const feFieldOf<Type>& nodal, UList<Type>& values)
{
    const feMesh& mesh = nodal.space().mesh();
    values = Zero;
    for (label e = 0; e < mesh.nElements(); ++e)
    {
        forAll(mesh.reference(e).vertices, v)
        {
            if (mesh.vertices().isMeshPoint(mesh.vertex(e, v)))
            {
                values[mesh.vertex(e, v)] =
                    globalValue(nodal, nodal.space().nodes(e)[v]);
            }
        }
    }

    // A rank's elements may pass by one that hangs, or that has a layer
    if (mesh.vertices().anyHang() || !mesh.layeredPatches().empty())
    {
        List<Type> all(values);
        syncTools::syncPointList(
            mesh.mesh(), all, maxMagSqrEqOp<Type>(), Type(Zero));
        values.deepCopy(all);
    }
    if (mesh.cellDim() == 3)
    {
        return;
    }

    // Copy along the edges that run from the front to the back
    const pointField& points = mesh.mesh().points();
    for (const face& f : mesh.mesh().faces())
    {
        forAll(f, i)
        {
            for (const label other : {f.nextLabel(i), f.prevLabel(i)})
            {
                if (mesh.plane().onFront(f[i]) && !mesh.plane().onFront(other))
                {
                    values[other] = values[f[i]];
                }
            }
        }
    }

    forAll(values, pointi)
    {
        values[pointi] = mesh.plane().turnTo(points[pointi], values[pointi]);
    }
}

template<class Type>
void Foam::fieldTransfer::fromCells(
    const volFieldOf<Type>& field, feFieldOf<Type>& nodal)
{
    const feSpace& space = nodal.space();
    const feMesh& mesh = space.mesh();
    const Field<Type>& values = field.primitiveField();

    using gradType = typename outerProduct<vector, Type>::type;
    Field<gradType> gradients(values.size(), Zero);
    if (gMax(values) != gMin(values))
    {
        // A cell whose neighbours lie in a plane has no such gradient
        const untrappedArithmetic untrapped;
        gradients = fv::leastSquaresGrad<Type>(field.mesh())
                        .calcGrad(field, "reconstruction")()
                        .primitiveField();
        for (gradType& gradient : gradients)
        {
            gradient =
                std::isfinite(magSqr(gradient)) ? gradient : gradType(Zero);
        }
    }

    const pointField positions = space.positions();
    feScalarField counts(space);
    nodal.setZero();
    for (label e = 0; e < mesh.nElements(); ++e)
    {
        const label celli = mesh.meshCell(e);
        const point& centre = mesh.mesh().cellCentres()[celli];
        for (const label node : space.nodes(e))
        {
            const vector offset = positions[node] - centre;
            addAt(nodal, node, values[celli] + (offset & gradients[celli]));
            ++counts[node];
        }
    }

    nodal.sumShares();
    counts.sumShares();
    forAll(nodal, i)
    {
        nodal[i] /= counts[i / nodal.nComponents()];
    }
}

#define makeFieldTransfer(Type)                                                \
    template void fieldTransfer::toCells(const feFieldOf<Type>&, UList<Type>&) \
        const;                                                                 \
    template void fieldTransfer::toField(                                      \
        const feFieldOf<Type>&, volFieldOf<Type>&, const wordList&) const;     \
    template void fieldTransfer::toPoints(                                     \
        const feFieldOf<Type>&, UList<Type>&);                                 \
    template void fieldTransfer::fromCells(                                    \
        const volFieldOf<Type>&, feFieldOf<Type>&);

namespace Foam
{
makeFieldTransfer(scalar);
makeFieldTransfer(vector);
} // namespace Foam
