// SPDX-License-Identifier: GPL-3.0-or-later
//
// The nodes where patches with given velocities meet in one plane, as a slot
// and the wall around it. Their normal velocity is the mean of those of their
// faces, by area. So the patches together pass their given flow at their given
// speeds, however few faces each has. What the elements then pass through one
// face in place of another is booked to that other.
//
// An opening in the plane of a wall that slips has its own speed up to its rim.
// Continuity counts no flow through such a wall, so that is no leak.

#ifndef patchRims_H
#define patchRims_H

#include "Map.H"
#include "feConstraints.H"

#include <functional>

namespace Foam
{

class patchRims
{
public:
    //- A node, seen from one facet
    struct sample
    {
        label patch;

        //- Its number among those of the patch
        label index;

        label node;
        label meshFace;

        //- The outward area of the facet, and the node's part of that
        vector facetArea;
        vector area;

        //- The given velocity along the normal
        scalar speed = 0;

        vector normal() const
        {
            return normalised(facetArea);
        }

        scalar weight() const;
    };

private:
    const feSpace& space_;
    std::vector<sample> samples_;

    //- The unit normal at each of those nodes
    Map<vector> normals_;
    bool any_ = false;

    //- By patch and by face: its flux, less that of the elements
    scalarField ofPatches_;
    Map<scalar> ofFaces_;

    labelList sealed_;

public:
    patchRims(const feSpace& space, label nPatches);

    //- Forget what was found, as the mesh has moved
    void clear()
    {
        samples_.clear();
        normals_.clear();
        sealed_.clear();
        ofPatches_ = 0;
        ofFaces_.clear();
    }

    //- Before find: offer each node of each facet
    void add(const sample& s)
    {
        samples_.push_back(s);
    }

    //- Keep those of the rims, given which nodes several patches have
    void find(
        const bitSet& shared,
        const feConstraints& sliding,
        const UList<feMesh::facet>& slipWalls);

    //- Take the velocity of each sample, by its patch and index
    void setSpeeds(const std::function<vector(label, label)>& given);

    //- This rank's area of a patch's samples
    scalar area(label patch) const;

    //- Add a speed to those
    void raise(label patch, scalar speed);

    //- Set the normal parts of consistent values. All ranks must call.
    void impose(feVectorField& values);

    //- On this rank, since the last of those
    scalar booked(const label patch) const
    {
        return ofPatches_[patch];
    }

    //- The faces of the polyMesh that slip and touch a rim
    const labelList& sealedFaces() const
    {
        return sealed_;
    }

    //- What is booked to each face of the polyMesh, on the scale of an feDomain
    const Map<scalar>& bookings() const
    {
        return ofFaces_;
    }
};

} // namespace Foam

#endif
