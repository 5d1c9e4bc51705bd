// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodalFields.H"

#include "pointFields.H"

namespace Foam
{
namespace
{

//- As pointU for U, and pointP for p
template<class Type>
bool writeAtPoints(const nodalFields::entry<Type>& field)
{
    word name = field.cells.name();
    name[0] = char(std::toupper(name[0]));

    const fvMesh& mesh = field.cells.mesh();
    GeometricField<Type, pointPatchField, pointMesh> points(
        IOobject(
            "point" + name,
            mesh.time().timeName(),
            mesh,
            IOobject::NO_READ,
            IOobject::NO_WRITE,
            false),
        pointMesh::New(mesh),
        dimensioned<Type>(field.cells.dimensions(), Zero));

    fieldTransfer::toPoints<Type>(field.values(), points.primitiveFieldRef());
    return points.write();
}

} // namespace
} // namespace Foam

Foam::wordList Foam::nodalFields::names() const
{
    wordList all;
    forEach([&all](const auto& field) { all.append(field.cells.name()); });
    return all;
}

const Foam::feField* Foam::nodalFields::findAny(const word& name) const
{
    const feField* found = find<vector>(name);
    return found != nullptr ? found : find<scalar>(name);
}

void Foam::nodalFields::setCells() const
{
    forEach([this](const auto& field)
            { case_.setCells(field.values(), field.cells); });
}

void Foam::nodalFields::setDerivedCells() const
{
    forEach(
        [this](const auto& field)
        {
            if (field.from == derived)
            {
                case_.setCells(field.values(), field.cells);
            }
        });
}

void Foam::nodalFields::readCells() const
{
    forEach(
        [](const auto& field)
        {
            if (field.from == fromFile)
            {
                readAgain(field.cells);
            }
        });
}

bool Foam::nodalFields::writePoints() const
{
    // Under some file handlers all ranks write together, so none may skip one
    bool good = true;
    forEach([&good](const auto& field)
            { good = writeAtPoints(field) && good; });
    return good;
}
