// SPDX-License-Identifier: GPL-3.0-or-later
//
// All that a function object sees of the flow: its results, and nothing that
// could change them.

#ifndef flowView_H
#define flowView_H

#include "energyBalance.H"
#include "nodalFields.H"
#include "patchForces.H"

namespace Foam
{

class flowView
{
    const flowSystem& flow_;

public:
    //- Stops, with the name of who asks, unless the solver is running
    flowView(const fvMesh& mesh, const word& asking);

    const flowSpaces& spaces() const;

    //- U, p and all others, by name
    const nodalFields& fields() const;

    //- False before the first step, when there is no residual
    bool hasStepped() const;

    //- True if no boundary gives the pressure
    bool levelIsFree() const;

    scalar psi() const;

    energyBalance energy() const;

    std::unique_ptr<patchForces> forcesOn(const labelUList& patches) const;

    //- True if a field is carried by a transportEquation
    bool transports(const word& field) const;

    //- What diffusion brings in of such a field, through each boundary face.
    //  All ranks must call.
    scalarField inflowOf(const word& field) const;

    //- The patches that fluid may cross, and what leaves through one
    const labelList& fluxPatches() const;
    scalar outflow(label patchi) const;
};

} // namespace Foam

#endif
