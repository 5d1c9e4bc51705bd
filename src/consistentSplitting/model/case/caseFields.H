// SPDX-License-Identifier: GPL-3.0-or-later
//
// OpenFOAM's U and p, which hold the boundary conditions, and the flux phi.
// In a rotating frame that U is Urel, and with heat that p is p_rgh.

#ifndef caseFields_H
#define caseFields_H

#include "caseFiles.H"
#include "faceFlux.H"
#include "frameZones.H"
#include "surfaceFields.H"
#include "uniformDimensionedFields.H"
#include "volFields.H"

namespace Foam
{

//- Take a field's values from the folder of the clock's time
template<class Type>
void readAgain(volFieldOf<Type>& field)
{
    IOobject file = fieldFile(field.name(), field.mesh(), IOobject::NO_WRITE);
    file.registerObject() = false;
    field == volFieldOf<Type>(file, field.mesh());
}

namespace SRF
{
class SRFModel;
}

//- True for a wall that has the velocity of the mesh, if that moves
inline bool movesWithMesh(const fvPatchVectorField& U)
{
    return U.type() == "movingWallVelocity"
        && U.patch().boundaryMesh().mesh().moving();
}

class caseFields
{
    const casePhysics physics_;
    //- The fields of coupled equations. As in the stock solvers T is read
    //  first, and p before U, since a condition may look those up as it is
    //  made.
    PtrList<volScalarField> carried_;
    wordHashSet taken_;

    volScalarField p_;
    volVectorField U_;
    surfaceScalarField phi_;

    label velocityOrder_;
    fieldTransfer velocityTransfer_;
    fieldTransfer pressureTransfer_;
    faceFlux flux_;

    frameZones zones_;
    std::unique_ptr<SRF::SRFModel> frame_;

    //- The fields that are called U and p, where those above are not
    std::optional<volVectorField> absoluteU_;
    std::optional<volScalarField> staticP_;

    //- For each cell, the sum of its fluxes and of their magnitudes
    scalarField netFlux_;
    scalarField grossFlux_;

    //- The outflow through each patch that is no processor patch
    scalarField patchFlux_;

    uniformDimensionedScalarField cumulativeError_;

    //- The types of U and p that derive from fixedValue, but hold results
    wordList withResults_;

    labelList wallFunctions_;
    const Map<scalar>* bookings_ = nullptr;
    labelList sealed_;

    //- If the mesh moves: its velocity, and the flux of that
    const std::optional<meshVelocity>& motion_;
    std::optional<surfaceScalarField> meshFlux_;
    label meshFluxOf_ = -1;

    //- Take that from phi
    void makeRelativeToMesh();

public:
    //- The mean and the largest Courant number for a step of one
    struct courantRate
    {
        scalar mean;
        scalar max;
    };

    caseFields(const fvMesh& mesh, const flowSpaces& spaces);
    ~caseFields();

    const fvMesh& mesh() const
    {
        return U_.mesh();
    }

    volVectorField& U()
    {
        return U_;
    }

    const volVectorField& U() const
    {
        return U_;
    }

    volScalarField& p()
    {
        return p_;
    }

    volVectorField& absoluteU()
    {
        return absoluteU_ ? *absoluteU_ : U_;
    }

    volScalarField& staticP()
    {
        return staticP_ ? *staticP_ : p_;
    }

    //- Read the field that an entry asks to be solved for
    volScalarField& carry(const word& name, const dictionary& asking);

    frameZones& zones()
    {
        return zones_;
    }

    const frameZones& zones() const
    {
        return zones_;
    }

    //- That of SRFProperties, for a case that has one
    rotation frame() const;

    //- What the gradient of the absolute velocity has beyond that of U()
    tensor frameGradient() const;

    surfaceScalarField& phi()
    {
        return phi_;
    }

    //- After setFlux on a mesh that moves: what phi is relative to
    const surfaceScalarField& meshFlux() const
    {
        return *meshFlux_;
    }

    const fieldTransfer& velocityTransfer() const
    {
        return velocityTransfer_;
    }

    const fieldTransfer& transferOf(const feField& nodal) const
    {
        return nodal.space().order() == velocityOrder_ ? velocityTransfer_
                                                       : pressureTransfer_;
    }

    //- The elements slip along these patches, so the fields there keep the
    //  values and the flux of their own conditions
    void setWallFunctions(const labelUList& patches)
    {
        wallFunctions_ = patches;
    }

    //- Keep a reference to what patchRims add to the fluxes of boundary faces,
    //  and take the faces that have none
    void setRims(const Map<scalar>& bookings, const labelUList& sealed)
    {
        bookings_ = &bookings;
        sealed_ = sealed;
    }

    //- Relative to the MRF zones, or to a mesh that moves
    void setFlux(const feVectorField& U);

    //- Of the finite-element velocity, whatever has been done to phi since
    scalar outflow(const label patchi) const
    {
        return patchFlux_[patchi];
    }

    courantRate courant() const;

    //- Print the continuity errors of phi, as icoFoam does
    void reportContinuity(scalar deltaT);

    //- Set the cell averages, and the patch values that no condition holds
    void setCells(const feVectorField& nodal, volVectorField& cells) const;
    void setCells(const feScalarField& nodal, volScalarField& cells) const;

    //- The same for U(), and the absolute velocity from that
    void setVelocity(const feVectorField& U);

    //- Have the fields keep their last step's values, as a stock solver's do
    void keepOldTimes() const;

    //- U in the cells, and the fixed values of U and p
    scalarField state() const;
};

} // namespace Foam

#endif
