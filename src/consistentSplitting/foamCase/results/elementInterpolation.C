// SPDX-License-Identifier: GPL-3.0-or-later

#include "elementInterpolation.H"

#include "interpolation.H"
#include "meshLocation.H"
#include "pointValue.H"
#include "stockResults.H"

namespace Foam
{
namespace
{

constexpr const char* interpolating[] = {
    "cellPoint", "cellPointFace", "pointMVC"};

template<class Type>
class elementInterpolation : public interpolation<Type>
{
    const feFieldOf<Type>& nodal_;

public:
    elementInterpolation(
        const volFieldOf<Type>& field, const feFieldOf<Type>& nodal)
        : interpolation<Type>(field), nodal_(nodal)
    {
    }

    const word& type() const override
    {
        static const word name("finiteElement");
        return name;
    }

    using interpolation<Type>::interpolate;

    Type interpolate(
        const vector& position, const label celli, const label) const override
    {
        // Beside a curved wall a point of the cell may lie outside its
        // elements. Further out than half of one, the polynomial is no guide.
        scalar nearest = 0.5;
        Type value = this->psi()[celli];

        const feMesh& mesh = nodal_.space().mesh();
        const point x = mesh.plane().localPosition(position);
        for (const label element : mesh.cellElements(celli))
        {
            point xi;
            if (invertMap(mesh, element, x, xi)
                && mesh.reference(element).distanceOutside(xi) < nearest)
            {
                nearest = mesh.reference(element).distanceOutside(xi);
                value = pointValue<Type>(nodal_, element, xi, position);
            }
        }
        return value;
    }
};

template<class Type>
const feFieldOf<Type>* lentField(const volFieldOf<Type>& field)
{
    stockResults* results = stockResults::lending();
    return results != nullptr
            && &field
                == results->flow().fields().mesh().findObject<volFieldOf<Type>>(
                    field.name())
        ? results->flow().nodal().find<Type>(field.name())
        : nullptr;
}

template<class Type, int Index>
void takeOverScheme()
{
    auto& table = *interpolation<Type>::dictionaryConstructorTablePtr_;
    static const auto stock = table[interpolating[Index]];

    table[interpolating[Index]] =
        [](const volFieldOf<Type>& field) -> autoPtr<interpolation<Type>>
    {
        const feFieldOf<Type>* nodal = lentField(field);
        if (nodal == nullptr)
        {
            return stock(field);
        }
        return autoPtr<interpolation<Type>>(
            new elementInterpolation<Type>(field, *nodal));
    };
}

template<int... Index>
void takeOverSchemes(std::integer_sequence<int, Index...>)
{
    (takeOverScheme<scalar, Index>(), ...);
    (takeOverScheme<vector, Index>(), ...);
}

} // namespace
} // namespace Foam

void Foam::interpolateFromElements()
{
    takeOverSchemes(
        std::make_integer_sequence<int, std::size(interpolating)>());
}
