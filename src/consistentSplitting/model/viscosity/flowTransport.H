// SPDX-License-Identifier: GPL-3.0-or-later
//
// The case's viscosity model and its turbulence model, as a stock solver has
// them in its registry. A laminar flow has Stokes's model there.
//
// icoFoam has neither, but only the file. nonNewtonianIcoFoam has the first.

#ifndef flowTransport_H
#define flowTransport_H

#include "eddyModel.H"
#include <optional>

namespace Foam
{

class singlePhaseTransportModel;

class flowTransport
{
    //- Only for a viscosity that varies
    std::optional<storedGradient> gradient_;

    std::unique_ptr<singlePhaseTransportModel> model_;

    //- What stands for that in the registry of icoFoam
    std::unique_ptr<IOdictionary> plain_;

    std::unique_ptr<IOdictionary> laminar_;
    bool hidesLaminar_ = false;

    std::unique_ptr<eddyModel> eddies_;

    void makeLaminar(caseFields& fields);

public:
    flowTransport(
        const flowSpaces& spaces,
        const schemeControls& controls,
        caseFields& fields);

    ~flowTransport();

    const dictionary& properties() const;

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

    //- Make a call with a turbulence model in the registry, though the stock
    //  solver may have none
    void withModel(const std::function<void()>& call);

    //- Evaluate a model that is not Newtonian. Returns the strain rate in each
    //  cell.
    tmp<scalarField> correct(const feVectorField& U);

    //- What such a model gives in simple shear at some rates. All ranks must
    //  call.
    tmp<scalarField> nuAt(const scalarField& strainRates);

    tmp<volScalarField> nu() const;

    //- Take up a change of the file
    void read();
};

} // namespace Foam

#endif
