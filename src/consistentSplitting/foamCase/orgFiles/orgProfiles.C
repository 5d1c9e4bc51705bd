// SPDX-License-Identifier: GPL-3.0-or-later
//
// The entry `profile` of that branch's flowRateInletVelocity.

#include "addToRunTimeSelectionTable.H"
#include "flowRateInletVelocityFvPatchVectorField.H"
#include "orgEntries.H"

#include "rankMessages.H"
#include "surfaceNormalFixedValueFvPatchVectorField.H"
#include "syncTools.H"
#include "volFields.H"
#include "wallPolyPatch.H"

namespace Foam
{
namespace
{

//- From each face of a patch to the nearest of its edges that lies on a wall
tmp<scalarField> rimDistances(const polyPatch& patch)
{
    const polyMesh& mesh = patch.boundaryMesh().mesh();
    boolList onWall(mesh.nPoints(), false);
    for (const label walli : mesh.boundaryMesh().findPatchIDs<wallPolyPatch>())
    {
        UIndirectList<bool>(onWall, mesh.boundaryMesh()[walli].meshPoints()) =
            true;
    }
    syncTools::syncPointList(mesh, onWall, orEqOp<bool>(), false);

    pointField ends;
    for (label i = patch.nInternalEdges(); i < patch.nEdges(); ++i)
    {
        const edge& local = patch.edges()[i];
        const labelList own{
            patch.meshPoints()[local[0]], patch.meshPoints()[local[1]]};
        if (onWall[own[0]] && onWall[own[1]])
        {
            ends.append(pointField(mesh.points(), own));
        }
    }
    reduce(
        ends,
        [](const pointField& some, const pointField& others)
        {
            pointField all(some);
            all.append(others);
            return all;
        });

    auto distances = tmp<scalarField>::New(patch.size(), GREAT);
    for (label i = 0; i < ends.size(); i += 2)
    {
        const linePointRef rim(ends[i], ends[i + 1]);
        forAll(patch, facei)
        {
            scalar& least = distances.ref()[facei];
            least = min(
                least, rim.nearestDist(patch.faceCentres()[facei]).distance());
        }
    }
    return distances;
}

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
            const scalarField distance(rimDistances(patch.patch()));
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
