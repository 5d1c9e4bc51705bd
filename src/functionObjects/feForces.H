// SPDX-License-Identifier: GPL-3.0-or-later
//
// The force and moment on some patches, from the momentum residual. Writes
// force.dat and moment.dat, with the total, pressure and viscous parts.
//
//   keyword           default  meaning
//   patches                    names, groups or regular expressions
//   rho               rhoInf   must be rhoInf
//   rhoInf                     the density
//   pRef              0        a pressure that exerts no force, in Pa
//   CofR                       the centre of moments, or else:
//   coordinateSystem           an origin and axes for the results

#ifndef feForces_H
#define feForces_H

#include "cartesianCS.H"
#include "nodalFunctionObject.H"
#include "patchForces.H"

namespace Foam::functionObjects
{

class feForces : public nodalFunctionObject
{
    std::unique_ptr<patchForces> forces_;
    scalar pRef_ = 0;

protected:
    scalar rho_ = 1;
    coordSystem::cartesian axes_;

    //- Per unit density, in global directions
    patchForces::result result_;

    //- Read the entries that forces and coefficients have in common
    void readLoads(const dictionary& dict);

    //- For a derived class, which reads the entries itself
    struct unread
    {
    };

    feForces(
        const word& name, const Time& time, const dictionary& dict, unread);

public:
    TypeName("feForces");

    feForces(const word& name, const Time& time, const dictionary& dict);

    bool read(const dictionary& dict) override;
    bool execute() override;
    bool write() override;
};

} // namespace Foam::functionObjects

#endif
