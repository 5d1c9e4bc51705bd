// SPDX-License-Identifier: GPL-3.0-or-later
//
// What each patch means to the scheme, from its conditions for U and p.
// What conditionTable lacks is refused by name.

#ifndef patchRoles_H
#define patchRoles_H

#include "caseFields.H"
#include "conditionTable.H"

#include <algorithm>
#include <vector>

namespace Foam
{

//- The facets of a patch that have one role
struct patchPart
{
    label patch;
    List<feMesh::facet> facets;

    //- For an open one
    openRule rule = {};

    //- For a given velocity: true if only its normal part is given
    bool slides = false;
};

using patchParts = std::vector<patchPart>;

List<feMesh::facet> facetsOf(const patchParts& parts);

//- Each rank has the same parts, though some may have no facets there
struct patchRoles
{
    patchParts dirichlet;
    patchParts open;
    patchParts slip;
    patchParts symmetryPlanes;
    patchParts periodic;

    //- Of those above: the periodic ones across which the pressure jumps, and
    //  those that have a value of p beside a given flux
    patchParts jumps;
    patchParts anchors;

    //- The patches with a wall function and a given velocity. One at rest on
    //  the mesh is among the slip walls, and another slides.
    labelList wallFunctions;

    //- modelled: the patches with a wall function for nut
    patchRoles(
        const feMesh& mesh, caseFields& fields, const labelUList& modelled);

    //- The facets that nothing flows through, or a given flow
    List<feMesh::facet> closedFacets() const;

    //- True if the pressure jumps across any of some patches. The nodes lack
    //  that jump near a rim, and its variation, where the faces have it.
    bool anyJumps(const labelUList& patches) const
    {
        return std::any_of(
            jumps.begin(),
            jumps.end(),
            [&](const patchPart& part) { return patches.found(part.patch); });
    }

    //- True if no open patch has a given pressure
    bool levelIsFree() const;

private:
    //- Returns false if the conditions are not supported
    bool assign(
        const feMesh& mesh,
        const fvPatchVectorField& U,
        const fvPatchScalarField& p);

    //- Let the fluid slip along those of the patches that give a velocity
    void assignWallFunctions(caseFields& fields, const labelUList& modelled);

    //- Stop or warn at patches that give neither U nor p, or both
    void checkFreeOutflows(
        const volVectorField& U, const volScalarField& p) const;

    //- Give the velocity where it points inwards, and open the rest
    void assignByDirection(const patchPart& whole, const fvPatchVectorField& U);
};

} // namespace Foam

#endif
