// SPDX-License-Identifier: GPL-3.0-or-later
//
// The fvOptions for U and the zones of constant/porosityProperties, as a force
// and a drag in each cell.
//
// OpenFOAM evaluates them, from the cell averages of an estimate of the
// velocity. A porous drag is kept as a tensor, so that all of it is implicit. A
// disk or a fan has a force that follows the flow, and may do so steeply. That
// is made linear about the estimate, by evaluations with a little more
// velocity.

#ifndef cellSources_H
#define cellSources_H

#include "caseFields.H"
#include "caseOptions.H"
#include "speedLimits.H"

namespace Foam
{

class cellSources
{
    caseFields& fields_;
    IOporosityModelList* zones_;

    //- The options, by their kinds
    std::vector<fv::option*> plain_;
    std::vector<fv::option*> porous_;
    std::vector<fv::option*> fixing_;
    std::vector<fv::option*> disks_;
    const fv::option* mean_ = nullptr;
    speedLimits limits_;

    //- The last step in which they were evaluated, for each of two functions
    label triedAt_ = labelMin;
    label reportedAt_ = labelMin;

    void add(fv::option& option);

    //- In each cell, from the case's U and phi
    tmp<vectorField> diskForces(bool report);

public:
    //- What a meanVelocityForce asks for
    struct meanVelocity
    {
        vector target;
        labelList cells;

        //- If the mean is over a patch, and not over those cells
        word patch;

        const dictionary& entries;
    };

    cellSources(caseFields& fields, caseOptions& options);

    //- True if there is any but a meanVelocityForce or a limiter
    bool any() const
    {
        return isNonlinear() || !plain_.empty() || !fixing_.empty();
    }

    bool isNonlinear() const
    {
        return zones_ != nullptr || !porous_.empty() || hasDisks();
    }

    bool hasDisks() const
    {
        return !disks_.empty();
    }

    //- False if all are known to do without phi
    bool readFlux() const;

    std::optional<meanVelocity> mean() const;

    speedLimits& limits()
    {
        return limits_;
    }

    //- All but the disks give force - drag & U. A viscosity and a speed are the
    //  scales of the flow.
    void evaluate(
        scalar nu, scalar speed, vectorField& force, tensorField& drag);

    //- The disks give force - drag & (u - U)
    void evaluateDisks(scalar speed, vectorField& force, tensorField& drag);
};

} // namespace Foam

#endif
