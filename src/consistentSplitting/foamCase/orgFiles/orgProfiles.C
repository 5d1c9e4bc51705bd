// SPDX-License-Identifier: GPL-3.0-or-later
//
// The entry `profile` of that branch's flowRateInletVelocity.

#include "addToRunTimeSelectionTable.H"
#include "flowRateInletVelocityFvPatchVectorField.H"
#include "orgEntries.H"

#include "rankMessages.H"
#include "surfaceNormalFixedValueFvPatchVectorField.H"

#include "volFields.H"
#include "wallRim.H"

namespace Foam
{
namespace
{

//- An inlet whose speed follows a profile over the distance y from the walls,
//  as a share of the largest on the patch. It is written as its base.
template<class Base>
class withProfile : public Base
{
    using internal = DimensionedField<vector, volMesh>;

    word profile_;

    //- With a mean of one
    scalarField shape_;

public:
    withProfile(
        const fvPatch& patch, const internal& field, const dictionary& dict)
        : Base(patch, field, dict), profile_(org::wordOf(dict, "profile"))
    {
        if (profile_ != "laminarBL" && profile_ != "turbulentBL")
        {
            org::refuse(dict, "This profile", "Give laminarBL or turbulentBL.");
        }
    }

    withProfile(const withProfile& other, const internal& field)
        : Base(other, field), profile_(other.profile_), shape_(other.shape_)
    {
    }

    tmp<fvPatchVectorField> clone() const override
    {
        return clone(this->internalField());
    }

    tmp<fvPatchVectorField> clone(const internal& field) const override
    {
        return tmp<fvPatchVectorField>(new withProfile(*this, field));
    }

    void updateCoeffs() override
    {
        if (this->updated())
        {
            return;
        }

        const fvPatch& patch = this->patch();
        if (!onAnyRank(!shape_.empty()))
        {
            const scalarField distance(
                wallRim(patch.patch()).distances(patch.Cf()));
            const scalarField y(distance / gMax(distance));

            shape_ = profile_ == "laminarBL" ? y * (2 - y) : pow(y, 1.0 / 7);
            shape_ *= gSum(patch.magSf()) / gSum(patch.magSf() * shape_);
        }
        Base::updateCoeffs();
        *this == shape_* static_cast<const vectorField&>(*this);
    }

    void write(Ostream& os) const override
    {
        Base::write(os);
        os.writeEntry("profile", profile_);
    }
};

template<class Base>
using profileEntry =
    fvPatchVectorField::adddictionaryConstructorToTable<withProfile<Base>>;

const profileEntry<flowRateInletVelocityFvPatchVectorField> ofFlowRate(
    "flowRateInletVelocityWithProfile");
const profileEntry<surfaceNormalFixedValueFvPatchVectorField> ofSpeed(
    "surfaceNormalFixedValueWithProfile");

} // namespace
} // namespace Foam
