// SPDX-License-Identifier: GPL-3.0-or-later
//
// The model that constant/turbulenceProperties selects: OpenFOAM's own, whose
// equations stay in finite volumes. Any serves whose stress is a viscosity
// times the strain.
//
// As in the stock solvers it advances after the flow, once in each step of the
// clock. So no step that is rejected has touched it.

#ifndef eddyModel_H
#define eddyModel_H

#include "caseFields.H"
#include "storedGradient.H"
#include "transportModel.H"

#include <vector>

namespace Foam
{

class turbulenceModel;

class eddyModel
{
    caseFields& fields_;
    storedGradient gradient_;
    std::unique_ptr<turbulenceModel> model_;

    //- Those that it writes, such as k and nut
    std::vector<volScalarField*> own_;

    labelList wallFunctions_;

    bool isRelaxed_;
    bool isFinal_;
    label version_ = 0;

    //- The residual with which each equation began the last correction
    HashTable<scalar> residuals_;

    void checkIsLinear() const;
    void findWallFunctions();

    //- The elements slip along a wall function, which is shear to the model
    void setGradient(const feVectorField& U);

    //- Its part in an iteration under a localInertia
    void sweep();

    //- Its part in any other step, with the outer correctors that it has in
    //  pimpleFoam
    void advance();

public:
    eddyModel(
        const flowSpaces& spaces,
        const schemeControls& controls,
        caseFields& fields,
        const transportModel& transport);

    ~eddyModel();

    //- Work out nut from the other fields, at a start
    void validate(const feVectorField& U);

    //- Solve its equations. The case's U and phi must be of this velocity.
    void correct(const feVectorField& U);

    //- Take the fields from the folder of the clock's time
    void readFields();

    wordList fieldNames() const;

    //- It changes whenever the viscosity does
    label version() const
    {
        return version_;
    }

    const word& type() const;
    tmp<volScalarField> nuEff() const;
    tmp<volScalarField> nut() const;

    //- The patches with a wall function for nut
    const labelList& wallFunctions() const
    {
        return wallFunctions_;
    }

    const HashTable<scalar>& residuals() const
    {
        return residuals_;
    }
};

} // namespace Foam

#endif
