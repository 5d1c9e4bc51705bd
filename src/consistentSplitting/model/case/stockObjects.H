// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the case's stock solver has in the mesh's registry beside its fields and
// its models, for the function objects, conditions and options that look there:
// the control of its algorithm, its MRF zones, and the fields of the Boussinesq
// solvers. Our own objects stand in the registry of the Time.

#ifndef stockObjects_H
#define stockObjects_H

#include "caseApplication.H"
#include "caseFields.H"

namespace Foam
{

class IOMRFZoneList;
class solutionControl;

//- Make a call that prints nothing
void quietly(const std::function<void()>& call);

class stockObjects
{
public:
    struct boussinesq
    {
        volScalarField rhok;
        volScalarField alphat;
        const uniformDimensionedVectorField& g;
        uniformDimensionedScalarField hRef;
        volScalarField gh;
        surfaceScalarField ghf;

        boussinesq(const fvMesh& mesh, bool modelled);

        //- gh and ghf, for the mesh as it is
        void findHeads();
    };

private:
    std::unique_ptr<solutionControl> control_;
    std::optional<boussinesq> heat_;
    std::unique_ptr<IOMRFZoneList> zones_;

public:
    stockObjects(
        const caseApplication& application,
        const casePhysics& physics,
        const caseFields& fields);

    ~stockObjects();

    //- Only for a case with heat
    boussinesq& heat()
    {
        return *heat_;
    }

    //- Follow T in the cells, with the transport properties
    void update(const dictionary& properties);
};

} // namespace Foam

#endif
