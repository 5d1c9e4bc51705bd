// SPDX-License-Identifier: GPL-3.0-or-later
//
// The case's viscosity model, from constant/transportProperties or
// physicalProperties. Without an eddyModel it also stands in the registry as a
// laminar one, which is where stock function objects look for stresses.

#ifndef flowTransport_H
#define flowTransport_H

#include "eddyModel.H"

#include <optional>

namespace Foam
{

class viscosityModel;

class flowTransport : public transportModel
{
    std::unique_ptr<IOdictionary> laminar_;
    std::unique_ptr<IOdictionary> properties_;

    //- Only for a viscosity that varies
    std::optional<storedGradient> gradient_;

    std::unique_ptr<viscosityModel> model_;
    std::unique_ptr<eddyModel> eddies_;

    //- The properties, with the model under the keyword that OpenFOAM reads
    dictionary modelEntries() const;

public:
    flowTransport(
        const flowSpaces& spaces,
        const schemeControls& controls,
        caseFields& fields);
    ~flowTransport() override;

    const dictionary& properties() const
    {
        return *properties_;
    }

    //- Null unless turbulenceProperties selects one
    eddyModel* eddies() const
    {
        return eddies_.get();
    }

    const labelList& wallFunctions() const
    {
        return eddies_ ? eddies_->wallFunctions() : labelList::null();
    }

    bool isNewtonian() const
    {
        return !gradient_;
    }

    //- Evaluate a model that is not Newtonian. Returns the strain rate in each
    //  cell.
    tmp<scalarField> correct(const feVectorField& U);

    //- What such a model gives in simple shear at some rates. All ranks must
    //  call.
    tmp<scalarField> nuAt(const scalarField& strainRates);

    tmp<volScalarField> nu() const override;
    tmp<scalarField> nu(label patchi) const override;

    //- The scheme does this, with its own velocity
    void correct() override
    {
    }

    bool read() override;
};

} // namespace Foam

#endif
