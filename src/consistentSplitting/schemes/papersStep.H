// SPDX-License-Identifier: GPL-3.0-or-later
//
// The step of Pacheco (arXiv:2503.20474): one solve for u and psi with an
// extrapolated pressure, and one for the pressure. Only physics that the paper
// does not have, such as buoyancy, may have the first repeated.

#ifndef papersStep_H
#define papersStep_H

#include "settlingLoop.H"
#include "stepScheme.H"

namespace Foam
{

class papersStep : public stepScheme
{
    settlingLoop loop_;

public:
    explicit papersStep(flowSystem& flow)
        : stepScheme(flow), loop_(flow, nullptr)
    {
    }

    void make(scalar deltaT, label bdfOrder) override;
};

} // namespace Foam

#endif
