// SPDX-License-Identifier: GPL-3.0-or-later
//
// The optional constant/flowExpressions, evaluated at the velocity nodes.
//
//   initialU   replaces the internal field of U in the first time folder
//   bodyForce  a force per unit mass
//   variables  names for all to use
//
// With heat it may also have initialT and sourceT, which heatEquation reads.

#ifndef flowExpressions_H
#define flowExpressions_H

#include "feField.H"
#include "fvMesh.H"
#include "meshFollower.H"
#include "nodalExpression.H"

#include <optional>

namespace Foam
{

class flowExpressions
{
    std::optional<nodalExpression> initialU_;
    std::optional<nodalExpression> bodyForce_;
    pointField positions_;
    vectorField values_;
    std::optional<feVectorField> force_;

    void evaluate(
        const nodalExpression& expression,
        scalar time,
        feVectorField& field,
        const labelUList& unused = labelList());

    //- True if the mesh has moved since the force was evaluated
    bool hasMoved_ = false;
    meshFollower follower_;

public:
    flowExpressions(const fvMesh& mesh, const feSpace& space, bool heat);

    //- Set U and return true, if an expression gives it. It need not be
    //  finite at the nodes whose velocity is given.
    bool setInitialU(scalar time, const labelUList& given, feVectorField& U);

    void update(scalar time);

    //- Null if there is no force
    const feVectorField* bodyForce() const
    {
        return force_ ? &*force_ : nullptr;
    }
};

} // namespace Foam

#endif
