// SPDX-License-Identifier: GPL-3.0-or-later

#include "windkessel.H"

#include "addToRunTimeSelectionTable.H"
#include "caseDictionaries.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{
makePatchTypeField(fvPatchScalarField, windkessel);
} // namespace Foam

Foam::windkessel::windkessel(const fvPatch& patch, const internal& field)
    : fixedValueFvPatchScalarField(patch, field)
{
}

Foam::windkessel::windkessel(
    const fvPatch& patch, const internal& field, const dictionary& dict)
    : fixedValueFvPatchScalarField(patch, field, dict)
{
    checkSpelling(dict, {"Rp", "Rd", "C", "pDistal", "pc", "rho"});
    own_.Rp = dict.get<scalar>("Rp");
    own_.Rd = dict.get<scalar>("Rd");
    own_.C = dict.get<scalar>("C");
    own_.pDistal = dict.getOrDefault<scalar>("pDistal", 0);
    own_.rho = dict.getOrDefault<scalar>("rho", 1);
    own_.known = dict.getOrDefault("pc", own_.pDistal);

    own_.pc = scalarList(1, own_.known);
    own_.pc.append(dict.getOrDefault("earlierPc", scalarList()));
    own_.steps = dict.getOrDefault("earlierSteps", scalarList());

    if (own_.Rp < 0 || own_.Rd <= 0 || own_.C < 0 || own_.rho <= 0
        || own_.steps.size() + 1 != own_.pc.size() || min(own_.steps) <= 0)
    {
        FatalIOErrorInFunction(dict)
            << "The windkessel on " << patch.name()
            << " cannot have these values." << nl
            << "Give a positive Rd and rho, and no negative Rp or C. Remove any"
            << " earlierPc and earlierSteps." << exit(FatalIOError);
    }
}

Foam::windkessel::windkessel(
    const windkessel& other,
    const fvPatch& patch,
    const internal& field,
    const fvPatchFieldMapper& mapper)
    : fixedValueFvPatchScalarField(other, patch, field, mapper),
      steppedCondition(other), own_(other.own_)
{
}

Foam::windkessel::windkessel(const windkessel& other, const internal& field)
    : fixedValueFvPatchScalarField(other, field), steppedCondition(other),
      own_(other.own_)
{
}

Foam::scalar Foam::windkessel::outflow() const
{
    return gSum(patch().lookupPatchField<surfaceScalarField, scalar>("phi"));
}

void Foam::windkessel::beginStep(const scalar deltaT, const label order)
{
    // dpc/dt = rate pc - old
    scalar rate = 0;
    scalar old = 0;
    if (!steady_)
    {
        bdfWeights::list steps(deltaT);
        std::copy_n(
            own_.steps.begin(),
            min(own_.steps.size(), steps.size() - 1),
            steps.begin() + 1);

        const label used = min(order, own_.pc.size());
        const bdfWeights weights(steps, used);
        rate = weights.rate;
        for (label i = 0; i < used; ++i)
        {
            old += weights.slope[i] * own_.pc[i];
        }
    }

    own_.deltaT = deltaT;
    own_.slope = 1 / (own_.C * rate + 1 / own_.Rd);
    own_.known = own_.slope * (own_.C * old + own_.pDistal / own_.Rd);
}

void Foam::windkessel::acceptStep()
{
    own_.known += std::exchange(own_.slope, 0) * outflow();

    const auto putFirst =
        [](const scalar value, scalarList& list, const label most)
    {
        scalarList longer(1, value);
        longer.append(list);
        list = SubList<scalar>(longer, min(most, longer.size()));
    };
    const label nKept = steady_ ? 1 : bdfWeights::maxOrder;
    putFirst(own_.known, own_.pc, nKept);
    putFirst(own_.deltaT, own_.steps, nKept - 1);

    operator==((own_.Rp * outflow() + own_.known) / own_.rho);
}

void Foam::windkessel::updateCoeffs()
{
    if (!updated())
    {
        checkAttached(patch(), type());
        operator==(
            ((own_.Rp + own_.slope) * outflow() + own_.known) / own_.rho);
        fixedValueFvPatchScalarField::updateCoeffs();
    }
}

void Foam::windkessel::write(Ostream& os) const
{
    fixedValueFvPatchScalarField::write(os);

    // As text and in full, whatever the field's format is
    OStringStream text;
    text.precision(17);
    text.writeEntry("Rp", own_.Rp);
    text.writeEntry("Rd", own_.Rd);
    text.writeEntry("C", own_.C);
    text.writeEntry("pDistal", own_.pDistal);
    text.writeEntry("rho", own_.rho);
    text.writeEntry("pc", own_.pc[0]);

    const auto writeList =
        [&text](const word& keyword, const UList<scalar>& values)
    {
        text.writeKeyword(keyword) << '(';
        for (const scalar value : values)
        {
            text << ' ' << value;
        }
        text << " );" << nl;
    };
    writeList("earlierPc", SubList<scalar>(own_.pc, own_.steps.size(), 1));
    writeList("earlierSteps", own_.steps);

    os << text.str().c_str();
}
