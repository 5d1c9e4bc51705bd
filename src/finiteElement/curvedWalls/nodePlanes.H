// SPDX-License-Identifier: GPL-3.0-or-later
//
// The planes that the nodes of a space are to lie on, each given by a unit
// normal and by the displacement along it. A node on a smooth wall has one, and
// a node on an edge or at a corner two or three.

#ifndef nodePlanes_H
#define nodePlanes_H

#include "feField.H"

namespace Foam
{

class nodePlanes
{
    //- The sums of n n, and of n times the displacement
    feField dyads_;
    feVectorField wanted_;

    symmTensor dyadAt(label node) const;

public:
    explicit nodePlanes(const feSpace& space)
        : dyads_(space, symmTensor::nComponents), wanted_(space)
    {
    }

    void add(label node, const vector& normal, scalar distance = 0);

    //- After the last of those. All ranks must call.
    void sumShares();

    bool hasAny(const label node) const
    {
        return tr(dyadAt(node)) > 0;
    }

    //- The projector onto the directions that lie in all planes of a node. Two
    //  of those count as one if they differ by less than some radians.
    tensor along(label node, scalar alike = 0.004) const;

    //- The least displacement, within some directions, that suits them all
    vector nearest(label node, const tensor& directions = tensor::I) const;
};

//- The outward unit normal of a straight facet, in local coordinates
vector normalOf(const feMesh& mesh, const feMesh::facet& f);

//- True if no bulge takes a node out of the plane of a facet
bool staysFlat(const feVectorField& bulges, const feMesh::facet& f);

} // namespace Foam

#endif
