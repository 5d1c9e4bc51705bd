// SPDX-License-Identifier: GPL-3.0-or-later
//
// The velocity and the pressure as the case has them.
//
// The scheme's pressure lacks a constant, the pressure level, and the potential
// of the momentum terms. Where there is a potential, the reported pressure has
// the velocity's elements.

#ifndef reportedFields_H
#define reportedFields_H

#include "momentumSources.H"
#include "pressureReference.H"

namespace Foam
{

class reportedFields
{
    const flowParts flow_;
    pressureReference reference_;

    //- The faces of the roles' anchors, if those set the level
    std::optional<feDomain> anchor_;

    //- The scheme's pressure with its level
    feScalarField solved_;
    scalar level_ = 0;

    //- With a potential: p, the pressure of the case's file, and a spare
    std::optional<feScalarField> static_;
    std::optional<feScalarField> ofCase_;
    std::optional<feScalarField> shift_;
    std::vector<shapeTables> atNodes_;

    //- In a rotating frame
    std::optional<feVectorField> absolute_;
    pointField positions_;

    void prepareForPotential();
    void setAbsolute();

    //- The level at which the mean over those faces is the given one
    scalar anchoredLevel(const momentumSources& sources);

public:
    //- Adds U and p to the nodal fields, and Urel or p_rgh
    explicit reportedFields(const flowParts& flow);

    //- From the values in the cells
    void takeCells(const momentumSources& sources);

    //- From the newest level
    void update(const momentumSources& sources);

    //- What the pressure of the case's file has beyond the scheme's; null if
    //  nothing
    const feScalarField* shift(const momentumSources& sources);

    const feScalarField& p() const
    {
        return static_ ? *static_ : solved_;
    }

    scalar level() const
    {
        return level_;
    }
};

} // namespace Foam

#endif
