// SPDX-License-Identifier: GPL-3.0-or-later
//
// The front and the back of a 2D mesh or a wedge. The elements would not notice
// if the points left those, so that stops the run.

#ifndef boundingPlanes_H
#define boundingPlanes_H

#include "polyMesh.H"
#include "rankMessages.H"

namespace Foam
{

class boundingPlanes
{
    const polyMesh& mesh_;

    struct side
    {
        const labelList& points;
        vector normal;
        scalarField heights;
    };

    std::vector<side> sides_;

    tmp<scalarField> heightsOf(const side& own) const
    {
        return pointField(mesh_.points(), own.points) & own.normal;
    }

public:
    explicit boundingPlanes(const polyMesh& mesh) : mesh_(mesh)
    {
        for (const polyPatch& patch : mesh.boundaryMesh())
        {
            if (!patch.empty()
                && (patch.type() == "empty" || patch.type() == "wedge"))
            {
                sides_.push_back(
                    {patch.meshPoints(), patch.faceNormals()[0], {}});
                sides_.back().heights = heightsOf(sides_.back());
            }
        }
    }

    //- All ranks must call
    void check(const scalar time) const
    {
        // A normal from points of six digits may be off by that much
        const scalar allowed = 1e-4 * mesh_.bounds().mag();

        bool left = false;
        for (const side& own : sides_)
        {
            left = left || max(mag(heightsOf(own) - own.heights)) > allowed;
        }

        if (onAnyRank(left))
        {
            FatalErrorInFunction
                << "At time " << time
                << " the mesh leaves the planes of its empty or wedge patches, "
                   "which is not supported."
                << nl
                << "Keep the motion in constant/dynamicMeshDict within those: "
                   "a body needs constraints for that."
                << exit(FatalError);
        }
    }
};

} // namespace Foam

#endif
