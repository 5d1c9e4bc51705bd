// SPDX-License-Identifier: GPL-3.0-or-later
//
// The shear stress of a viscosity model against the strain rate.
//
// OpenFOAM's models give one value for each cell, but the viscosity of a
// yield-stress fluid changes a millionfold inside an element. So the model is
// tabulated, and read at each quadrature point. The stress is linear between
// the entries, which is exact for a Bingham fluid on either side of its kink.
// The table grows with the rates that are asked for, since a model need not be
// defined beyond those of its flow.

#ifndef flowCurve_H
#define flowCurve_H

#include "flowTransport.H"

namespace Foam
{

class flowCurve
{
    //- Linear interpolation is then good to 1e-5 for a power law
    static constexpr int entriesPerOctave = 128;

    //- The table starts at 2^-50, about 1e-15 per second
    static constexpr int firstOctave = -50;

    flowTransport& transport_;
    DynamicList<scalar> rates_;
    DynamicList<scalar> stresses_;

    mutable scalar largestAsked_ = 0;

public:
    struct viscosities
    {
        //- The stress over the strain rate, and its derivative by that
        scalar secant;
        scalar tangent;
    };

    explicit flowCurve(flowTransport& transport) : transport_(transport)
    {
    }

    //- Beyond the table, the values at its end
    viscosities operator()(scalar strainRate) const;

    //- Cover all that was asked for on any rank. Returns false if it did.
    bool extend();

    //- Start again, after a change of the model
    void clear();
};

} // namespace Foam

#endif
