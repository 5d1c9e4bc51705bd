// SPDX-License-Identifier: GPL-3.0-or-later
//
// The kinematic viscosity at the nodes and the quadrature points.
//
// Any transportModel but Newtonian is evaluated by OpenFOAM in the cells and
// on the patches, from the finite-element gradient of an extrapolated u. The
// pressure equation needs a continuous nu, so these values are carried to the
// vertices; as logarithms, which keeps nu positive and a spike at nuMax narrow.
//
// An explicit viscosity is unstable where it rises steeply with the strain
// rate. There the momentum equation gets the stress of a further viscosity S
// times u - u_lag, which is of second order in the step.

#ifndef flowViscosity_H
#define flowViscosity_H

#include "flowTransport.H"
#include "quadratureField.H"

namespace Foam
{

class flowViscosity
{
    const flowSpaces& spaces_;
    const feDomain& openFaces_;
    flowTransport transport_;

    scalar mean_ = 0;
    feScalarField nodal_;
    std::optional<quadratureScalarField> inCells_;
    std::optional<quadratureScalarField> onOpenFaces_;
    std::optional<quadratureScalarField> stabiliser_;

    //- The polyMesh cell of each sample
    labelList sampleCells_;

    //- The velocity of the last update
    std::optional<feVectorField> lagged_;

    void setConstant();

public:
    flowViscosity(
        const flowSpaces& spaces,
        const feDomain& openFaces,
        caseFields& fields);

    bool isConstant() const
    {
        return transport_.isNewtonian();
    }

    //- The factor of the transposed gradient in the stress
    scalar transposed() const
    {
        return isConstant() ? 0 : 1;
    }

    void update(const feVectorField& U);

    //- Take up a change of the properties
    void read();

    const dictionary& properties() const
    {
        return transport_.properties();
    }

    //- The constant value, or the harmonic mean over the domain
    scalar mean() const
    {
        return mean_;
    }

    //- At the pressure nodes
    const feScalarField& nodal() const
    {
        return nodal_;
    }

    //- At the quadrature points, if nu varies
    const quadratureScalarField& inCells() const
    {
        return *inCells_;
    }

    //- S, and the velocity that it is taken against
    const quadratureScalarField& stabiliser() const
    {
        return *stabiliser_;
    }

    const feVectorField& lagged() const
    {
        return *lagged_;
    }

    const quadratureScalarField& onOpenFaces() const
    {
        return *onOpenFaces_;
    }
};

} // namespace Foam

#endif
