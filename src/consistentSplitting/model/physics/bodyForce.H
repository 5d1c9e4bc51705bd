// SPDX-License-Identifier: GPL-3.0-or-later
//
// The bodyForce of constant/flowExpressions.

#ifndef bodyForce_H
#define bodyForce_H

#include "flowExpressions.H"
#include "momentumTerm.H"

namespace Foam
{

class bodyForce : public momentumTerm
{
    flowExpressions& expressions_;

public:
    bodyForce(const flowParts& flow, flowExpressions& expressions)
        : momentumTerm(flow), expressions_(expressions)
    {
    }

    abilities can() const override
    {
        return {true, false, false, false};
    }

    void add(
        acceleration& sum, const scalar time, const feVectorField&) override
    {
        expressions_.update(time);
        sum.add(*expressions_.bodyForce());
    }
};

} // namespace Foam

#endif
