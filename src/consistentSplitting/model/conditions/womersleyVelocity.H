// SPDX-License-Identifier: GPL-3.0-or-later
//
// An inlet with a periodic flow rate, and the profile that this has in a long
// pipe. Each harmonic has its own womersleyShape, and what the harmonics leave
// of the flow rate has the parabola.
//
// A round inlet has that profile exactly. Any other takes it by the distance
// from the walls, over the largest such distance.
//
//   keyword     default  meaning
//   flowRate             what enters, over one period from time 0
//   period
//   nHarmonics  20
//   nu                   the viscosity of the profile; by default the fluid's

#ifndef womersleyVelocity_H
#define womersleyVelocity_H

#include "Function1.H"
#include "fixedValueFvPatchFields.H"
#include "steppedCondition.H"
#include "wallRim.H"
#include "womersleyShape.H"
#include <functional>
#include <memory>
#include <vector>

namespace Foam
{

class womersleyVelocity : public fixedValueFvPatchVectorField,
                          public steppedCondition
{
public:
    //- Sets the velocities at some points, for the clock's time
    using evaluator = std::function<void(vectorField& values)>;

private:
    using internal = DimensionedField<vector, volMesh>;

    dictionary entries_;
    std::shared_ptr<Function1<scalar>> flowRate_;
    scalar period_ = 1;

    //- Of the flow rate; the first is its mean
    std::vector<std::complex<scalar>> harmonics_;

    evaluator onFaces_;

    void readEntries(const dictionary& dict);

    scalar presentRate() const;

public:
    TypeName("womersleyVelocity");

    womersleyVelocity(const fvPatch& patch, const internal& field);

    womersleyVelocity(
        const fvPatch& patch, const internal& field, const dictionary& dict);

    womersleyVelocity(
        const womersleyVelocity& other,
        const fvPatch& patch,
        const internal& field,
        const fvPatchFieldMapper& mapper);

    womersleyVelocity(const womersleyVelocity& other, const internal& field);

    tmp<fvPatchField<vector>> clone() const override
    {
        return clone(internalField());
    }

    tmp<fvPatchField<vector>> clone(const internal& field) const override
    {
        return tmp<fvPatchField<vector>>(new womersleyVelocity(*this, field));
    }

    //- For points of the patch. All ranks must call this, once it is attached.
    evaluator at(const pointField& points) const;

    void updateCoeffs() override;

    void write(Ostream& os) const override;
};

} // namespace Foam

#endif
