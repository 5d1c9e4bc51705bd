// SPDX-License-Identifier: GPL-3.0-or-later
//
// Force and moment coefficients, from the momentum residual. Writes
// coefficient.dat. It takes the keywords of feForces, and
//
//   dragDir, liftDir  the directions; the pitch axis is liftDir x dragDir
//   magUInf           the reference speed
//   lRef, Aref        the reference length and area

#ifndef feForceCoeffs_H
#define feForceCoeffs_H

#include "feForces.H"

namespace Foam::functionObjects
{

class feForceCoeffs : public feForces
{
    scalar speed_ = 1;
    scalar length_ = 1;
    scalar area_ = 1;
    row coefficients_;

    row coefficientsOf(const patchForces::load& load, const word& suffix) const;

public:
    TypeName("feForceCoeffs");

    feForceCoeffs(const word& name, const Time& time, const dictionary& dict);

    bool read(const dictionary& dict) override;
    bool execute() override;
    bool write() override;
};

} // namespace Foam::functionObjects

#endif
