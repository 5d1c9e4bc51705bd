// SPDX-License-Identifier: GPL-3.0-or-later

#include "linearOperator.H"

void Foam::linearOperator::multiply(feField& x, feField& y) const
{
    x.conform();
    x.startGhostUpdate();
    y.setZero();
    addPart(sweepPart::beforeBorder, x, y);
    x.finishGhostUpdate();

    addPart(sweepPart::border, x, y);

    y.startSumToOwners();
    addPart(sweepPart::afterBorder, x, y);
    y.finishSumToOwners();
    space().hanging().condense(y, nComponents());
}
