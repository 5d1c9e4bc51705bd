// SPDX-License-Identifier: GPL-3.0-or-later
//
// The zones of constant/MRFProperties. As in OpenFOAM, U is the absolute
// velocity everywhere. In a zone that moves with w = Omega x r, everything is
// carried by u - w, and phi is the flux of that.

#ifndef frameZones_H
#define frameZones_H

#include "Function1.H"
#include "caseDictionaries.H"
#include "fieldTransfer.H"
#include "flowSpaces.H"
#include "quadratureField.H"
#include "rotation.H"

namespace Foam
{

class frameZones
{
public:
    struct zone
    {
        word name;
        rotation motion;
        std::shared_ptr<Function1<scalar>> omega;

        //- Its nonRotatingPatches, and those whose U is not of any rotatingType
        labelHashSet stillPatches;
    };

private:
    const flowSpaces& spaces_;
    optionalFile file_;
    std::vector<zone> zones_;

    //- The zone of each cell and of each face, or -1
    labelList ofCells_;
    labelList ofFaces_;

    //- The flux of w through each face, for an omega of one
    scalarField unitFluxes_;

    std::optional<quadratureVectorField> velocity_;

    label version_ = 0;

    void add(const word& name, const dictionary& dict, const volVectorField& U);
    void findFluxes(const faceFlux& flux);
    void setVelocity();

public:
    frameZones(
        const volVectorField& U,
        const flowSpaces& spaces,
        const faceFlux& flux);

    const dictionary& entries() const
    {
        return file_;
    }

    bool any() const
    {
        return !zones_.empty();
    }

    //- Take each omega at a time
    void update(scalar time);

    //- It changes whenever an omega does
    label version() const
    {
        return version_;
    }

    //- Null for a cell of the polyMesh that is in none
    const zone* ofCell(const label celli) const
    {
        return any() && ofCells_[celli] >= 0 ? &zones_[ofCells_[celli]]
                                             : nullptr;
    }

    //- The motion of a face of a patch; null if it has none
    const rotation* motionOf(const fvPatch& patch, label i) const;

    //- True if any of its faces has one, on any rank
    bool turns(const fvPatch& patch) const;

    //- w at a position in a cell, in local coordinates
    vector velocityAt(label celli, const point& x) const;

    //- The same in the middle of an element
    vector velocityIn(label element) const;

    //- The same at the quadrature points; null without zones
    const quadratureVectorField* velocity() const
    {
        return velocity_ ? &*velocity_ : nullptr;
    }

    void makeRelative(surfaceScalarField& phi) const;
};

} // namespace Foam

#endif
