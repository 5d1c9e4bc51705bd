// SPDX-License-Identifier: GPL-3.0-or-later
//
// The zones of constant/MRFProperties. As in OpenFOAM, U is the absolute
// velocity everywhere. In a zone that moves with w = Omega x r, everything is
// carried by u - w, and phi is the flux of that.
//
// That keeps angular momentum only if no w crosses the zone's outline. So where
// the outline has steps, w and Omega are weighted by the share of each ring
// around the axis that lies in the zone.

#ifndef frameZones_H
#define frameZones_H

#include "Function1.H"
#include "caseDictionaries.H"
#include "faceFlux.H"
#include "fieldTransfer.H"
#include "flowSpaces.H"
#include "meridionalMean.H"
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

        //- That share, if its outline has steps
        std::optional<meridionalMean> share = {};
    };

private:
    const flowSpaces& spaces_;
    optionalFile file_;
    std::vector<zone> zones_;

    //- The zone of each cell, or -1
    labelList ofCells_;

    //- The same for the zone whose motion each cell and each face feels
    labelList feltIn_;
    labelList ofFaces_;

    //- The flux of w through each face, for an omega of one
    scalarField unitFluxes_;

    std::optional<quadratureVectorField> velocity_;

    label version_ = 0;

    void add(const word& name, const dictionary& dict, const volVectorField& U);
    //- Find the share of a zone, if its outline has steps
    void roundOff(label k);

    //- The weight of the motion that a cell feels, at a point
    scalar weightAt(label celli, const point& x) const;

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

    //- It changes whenever w does
    label version() const
    {
        return spaces_.motion ? spaces_.motion->version() : version_;
    }

    bool isFeltIn(const label celli) const
    {
        return any() && feltIn_[celli] >= 0;
    }

    //- The tensor of Omega x u in a cell of the polyMesh
    tensor spinIn(label celli) const;

    //- The motion of a face of a patch; null if it has none
    const rotation* motionOf(const fvPatch& patch, label i) const;

    //- True if any of its faces has one, on any rank
    bool turns(const fvPatch& patch) const;

    //- w at a position in a cell, in local coordinates
    vector velocityAt(label celli, const point& x) const;

    //- The same in the middle of an element. Here and below, w is that of the
    //  mesh if that moves.
    vector velocityIn(label element) const;

    //- The same at the quadrature points; null without any
    const quadratureVectorField* velocity() const
    {
        return spaces_.motion ? &spaces_.motion->inCells()
            : velocity_       ? &*velocity_
                              : nullptr;
    }

    void makeRelative(surfaceScalarField& phi) const;
};

} // namespace Foam

#endif
