// SPDX-License-Identifier: GPL-3.0-or-later
//
// The velocity at the nodes of the patches that prescribe it.
//
// Where patches meet, one at rest wins over a moving wall, and a wall over an
// inlet; equals are averaged. A node on a slip wall or a symmetry plane loses
// the part of its velocity that would cross that. A patch that so loses flow
// gets it back through the normal velocity of the nodes that it has alone.
// Patches in one plane lose none: see patchRims.
//
// The flow rate is that of the face values, or the integral of an expression.

#ifndef dirichletBoundary_H
#define dirichletBoundary_H

#include "caseFields.H"
#include "feConstraints.H"
#include "patchRims.H"
#include "patchRoles.H"
#include "patchSampler.H"
#include "profileFlux.H"
#include "slipBoundary.H"

#include <deque>
#include <vector>

namespace Foam
{

class dirichletBoundary
{
    //- A node, seen from one facet
    struct sample
    {
        label node;

        //- Its weight in the average at the node
        scalar weight;

        //- The integral over the facet of its shape function times the normal
        vector area;

        //- The same, scaled to add up to the area of a straight face
        vector straightArea;

        //- The weight over that of all winners at the node; zero for a loser
        scalar share = 0;

        //- If the patch has the node alone, the unit normal less what a slip
        //  wall forbids; else zero
        vector ownNormal = vector::zero;
    };

    struct patch
    {
        const fvPatch& where;

        //- Its facets, among those of all
        labelRange items;
        List<sample> samples;
        patchSampler<vector> sampler;

        //- The nodes that no other patch has, and their normals
        DynamicList<label> ownNodes;
        DynamicList<vector> ownNormals;

        //- The lowest wins at a shared node
        int precedence = -1;

        //- For an expression
        std::unique_ptr<profileFlux> exactFlux = nullptr;

        //- True if the nodes have a profile of their own, which is to carry the
        //  flow rate of the faces
        bool hasFacesRate = false;

        //- True if it has the velocity of the mesh
        bool moves = false;
    };

    //- Sums over a patch, for its own data and for the nodal values
    enum sumType
    {
        prescribedFlux,
        grossFlux,
        grossSpeed,
        actualFlux,
        ownFlux,
        ownArea,
        rimArea,
        nSums
    };

    //- The share of a velocity that the facets of a wall may seem to pass
    static constexpr scalar negligible = 1e-3;

    const feSpace& space_;
    const feConstraints& sliding_;
    const slipBoundary& slip_;
    const std::optional<meshVelocity>& motion_;
    feDomain faces_;
    labelList nodes_;
    patchRims rims_;
    std::vector<patch> patches_;

    feVectorField values_;

    scalarField sums_;
    scalar speed_ = 0;
    tensor unstirred_ = tensor::I;

    scalar& total(const std::size_t patchi, const sumType type)
    {
        return sums_[label(type * patches_.size() + patchi)];
    }

    //- What a patch's sampler needs to know of its samples
    struct samplePoints
    {
        DynamicList<point> positions;
        DynamicList<point> inner;
        DynamicList<label> meshFaces;
    };

    //- Find those of a patch, and offer them to the rims. Each facet has the
    //  areas of its nodes, and adds its normal to theirs.
    List<sample> findSamples(
        std::size_t patchi,
        const labelRange& items,
        const List<List<vector>>& areas,
        const pointField& positions,
        samplePoints& points,
        feVectorField& normals);

    //- Tell the sampler of the last patch where its values come from
    void chooseData(
        const flowSpaces& spaces,
        caseFields& fields,
        const samplePoints& points);

    void findOwnNodes(feVectorField& normals);

    //- Sum the data of each patch. Returns true if a precedence has changed.
    bool rankPatches(scalar time);

    void findWinners();
    //- Give the values the normal velocity of the walls along which they slide
    void meetSlipWalls();

    void average(scalar time);
    void restoreFlowRates();
    void findUnstirred();

    scalar overPatches(sumType type) const;

public:
    dirichletBoundary(
        const flowSpaces& spaces,
        caseFields& fields,
        const patchParts& parts,
        const feConstraints& sliding,
        const slipBoundary& slip);

    const feDomain& faces() const
    {
        return faces_;
    }

    const labelList& nodes() const
    {
        return nodes_;
    }

    const patchRims& rims() const
    {
        return rims_;
    }

    bool updatedByOpenFOAM() const;

    bool followsFlow() const;

    //- After a move of the mesh, once the sliding constraints have followed it
    void followMesh();

    void update(scalar time, patchMoment moment);

    //- The boundary values, and zero inside. A wall function that moves with
    //  the mesh has its normal velocity here too.
    const feVectorField& values() const
    {
        return values_;
    }

    //- The largest boundary speed
    scalar speed() const
    {
        return speed_;
    }

    //- The projector onto the directions in which these values set no fluid
    //  going: all if they are zero, and those across walls that slide along one
    //  line. Else there are none.
    const tensor& unstirred() const
    {
        return unstirred_;
    }

    //- The net outflow, as a share of all that flows in and out. All ranks must
    //  call.
    scalar imbalance() const;
};

} // namespace Foam

#endif
