// SPDX-License-Identifier: GPL-3.0-or-later
//
// The boundary of the flow: where the velocity is given, where it slips, and
// where it is open. Periodic faces are no boundary to the spaces.

#ifndef flowBoundaries_H
#define flowBoundaries_H

#include "dirichletBoundary.H"
#include "feConstraints.H"
#include "openBoundary.H"
#include "slipBoundary.H"
#include "wallFriction.H"

namespace Foam
{

class flowBoundaries
{
    const flowSpaces& spaces_;
    const scalar featureAngle_;
    caseFields& fields_;
    const volVectorField& U_;
    const volScalarField& p_;
    patchRoles roles_;
    slipBoundary slip_;
    wallFriction friction_;

    //- The faces with a given normal velocity along which the fluid slips
    feDomain passing_;

    //- What slip walls and symmetry planes ask of their nodes, given or not
    feConstraints sliding_;

    dirichletBoundary dirichlet_;
    openBoundary open_;
    feConstraints constraints_;
    labelList fluxPatches_;

    feConstraints findSliding() const;
    feConstraints findConstraints() const;

    void followMesh();
    meshFollower follower_{spaces_.mesh, [this] { followMesh(); }};

public:
    flowBoundaries(
        const flowSpaces& spaces,
        scalar featureAngle,
        caseFields& fields,
        const labelUList& wallFunctions);

    const patchRoles& roles() const
    {
        return roles_;
    }

    //- OpenFOAM's U, which has them
    const volVectorField& conditions() const
    {
        return U_;
    }

    const dirichletBoundary& dirichlet() const
    {
        return dirichlet_;
    }

    const openBoundary& open() const
    {
        return open_;
    }

    openBoundary& open()
    {
        return open_;
    }

    const slipBoundary& slip() const
    {
        return slip_;
    }

    const wallFriction& friction() const
    {
        return friction_;
    }

    wallFriction& friction()
    {
        return friction_;
    }

    const feDomain& passingFaces() const
    {
        return passing_;
    }

    //- The patches that are open or have a given velocity, in the mesh's order
    const labelList& fluxPatches() const
    {
        return fluxPatches_;
    }

    //- Without the symmetry planes
    const feDomain& slipFaces() const
    {
        return slip_.faces();
    }

    //- Those of the velocity
    const feConstraints& constraints() const
    {
        return constraints_;
    }

    //- Make a velocity meet its constraints
    void impose(feVectorField& U) const;

    //- Add -<div u, q> + <(u - w).n, q> on the slip walls to a partial field.
    //  The nodes of a curved wall let a little through between them, and with
    //  the second term that counts as lost.
    void addInflow(feScalarField& rhs, const feVectorField& U) const;

    //- Add its transpose, the force <p, div v> - <p n, v>, to a partial field
    void addPressureForce(feVectorField& rhs, const feScalarField& p) const;

    bool closed() const
    {
        return roles_.open.empty();
    }

    //- True if a condition may read the cell values of U or p
    bool readsCaseFields() const
    {
        return dirichlet_.updatedByOpenFOAM() || open_.updatedByOpenFOAM();
    }

    //- True if one may work out its data from the flow
    bool followsFlow() const
    {
        return dirichlet_.followsFlow() || open_.followsFlow();
    }

    //- Also turns the MRF zones, and stops at a net flow into a closed domain
    void updateDirichlet(scalar time, patchMoment moment = patchMoment::step);

    void updateOpen(
        const scalar time, const patchMoment moment = patchMoment::step)
    {
        open_.update(time, moment, dirichlet_);
    }

    //- Say how each patch was understood
    void print(Ostream& os) const;
};

} // namespace Foam

#endif
