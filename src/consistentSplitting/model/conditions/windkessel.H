// SPDX-License-Identifier: GPL-3.0-or-later
//
// The pressure of an outlet that feeds a three-element Windkessel, for the
// outflow Q through its patch:
//
//     p = Rp Q + pc,    C dpc/dt = Q - (pc - pDistal)/Rd
//
// pc has the flow's own BDF. That leaves p linear in Q, and outletResistance
// solves for it with the velocity. A steady run has p = pDistal + (Rp + Rd) Q.
//
//   keyword  default    meaning
//   Rp, Rd              the proximal and the distal resistance
//   C                   the compliance
//   pDistal  0          the pressure beyond Rd
//   pc       pDistal    the pressure of the compliance at the start
//   rho      1          with it, all of these are for a pressure in pascals

#ifndef windkessel_H
#define windkessel_H

#include "fixedValueFvPatchFields.H"
#include "steppedCondition.H"

namespace Foam
{

class windkessel : public fixedValueFvPatchScalarField, public steppedCondition
{
    using internal = DimensionedField<scalar, volMesh>;

    struct circuit
    {
        scalar Rp = 0;
        scalar Rd = 1;
        scalar C = 0;
        scalar pDistal = 0;
        scalar rho = 1;

        //- pc at the latest times, the newest first, and the steps between them
        scalarList pc = scalarList(1, Zero);
        scalarList steps = {};

        //- In the step that is being made, pc is known + slope Q
        scalar deltaT = 0;
        scalar known = 0;
        scalar slope = 0;
    };

    circuit own_;

    scalar outflow() const;

public:
    TypeName("windkessel");

    windkessel(const fvPatch& patch, const internal& field);

    windkessel(
        const fvPatch& patch, const internal& field, const dictionary& dict);

    windkessel(
        const windkessel& other,
        const fvPatch& patch,
        const internal& field,
        const fvPatchFieldMapper& mapper);

    windkessel(const windkessel& other, const internal& field);

    tmp<fvPatchField<scalar>> clone() const override
    {
        return clone(internalField());
    }

    tmp<fvPatchField<scalar>> clone(const internal& field) const override
    {
        return tmp<fvPatchField<scalar>>(new windkessel(*this, field));
    }

    void beginStep(scalar deltaT, label order) override;

    void acceptStep() override;

    void updateCoeffs() override;

    void write(Ostream& os) const override;
};

} // namespace Foam

#endif
