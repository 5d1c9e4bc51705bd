// SPDX-License-Identifier: GPL-3.0-or-later
//
// An iteration of a steady run with a turbulence model. Under a localInertia,
// one momentum solve and one correction are enough for each.

#ifndef relaxedIteration_H
#define relaxedIteration_H

#include "continuityControl.H"
#include "stepScheme.H"

namespace Foam
{

class relaxedIteration : public stepScheme
{
    continuityControl continuity_;

public:
    explicit relaxedIteration(flowSystem& flow)
        : stepScheme(flow), continuity_(flow)
    {
    }

    void make(scalar deltaT, label) override;
};

} // namespace Foam

#endif
