// SPDX-License-Identifier: GPL-3.0-or-later
//
// The velocity w of a mesh that moves. It is the time derivative of the nodes'
// displacement, by the same backward difference as that of U. Everything is
// then carried by u - w, as in an MRF zone.

#ifndef meshVelocity_H
#define meshVelocity_H

#include "bdfWeights.H"
#include "elementSizes.H"
#include "feIntegrals.H"

namespace Foam
{

class meshVelocity
{
    const feDomain& cells_;
    const elementSizes& sizes_;

    //- The nodes, where the mesh was when this was made
    const pointField resting_;

    feVectorField nodal_;
    quadratureVectorField inCells_;
    feVectorField ofWalls_;

    //- w at the start of the run, once that is known
    std::optional<feVectorField> start_;

    label version_ = 0;

public:
    meshVelocity(
        const feSpace& space, const feDomain& cells, const elementSizes& sizes);

    //- From there to where the nodes are now
    feVectorField displacement() const;

    //- From the present displacement, and from earlier ones with the slopes
    //  of a backward difference
    void set(
        const feVectorField& present,
        const std::vector<const feVectorField*>& earlier,
        const bdfWeights::list& slopes);

    //- The last w is that of the start
    void keepAsStart()
    {
        start_ = nodal_;
    }

    //- After set, in a first step. Its w is the mean over the step, so a wall
    //  would have half of its acceleration, and twice that in the next step.
    void carryWallsToEnd();

    //- It changes whenever w does
    label version() const
    {
        return version_;
    }

    const feVectorField& nodal() const
    {
        return nodal_;
    }

    //- What a movingWallVelocity has. It is w, but for that first step.
    const feVectorField& ofWalls() const
    {
        return ofWalls_;
    }

    const quadratureVectorField& inCells() const
    {
        return inCells_;
    }

    vector meanIn(label element) const;

    //- The integral of div w: how fast the domain grows
    scalar growth() const;
};

//- From the gradient of a displacement: the volume after it, over that before
template<int Dim>
fe::lanes volumeRatio(fe::vec<Dim, fe::vec<Dim>> gradient)
{
    for (int d = 0; d < Dim; ++d)
    {
        gradient[d][d] = gradient[d][d] + fe::broadcast(1);
    }
    return fe::dot(gradient[0], fe::cofactors(gradient)[0]);
}

} // namespace Foam

#endif
