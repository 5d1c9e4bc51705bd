// SPDX-License-Identifier: GPL-3.0-or-later
//
// The faces of some patches as one list, and the stresses on them that add up
// to a given force and moment.

#ifndef faceLoads_H
#define faceLoads_H

#include "patchForces.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{

class faceLoads
{
    labelList patches_;
    scalarField areas_;

    //- From the centre to each face, over their root mean square
    vectorField arms_;
    scalar reach_ = 1;
    scalar area_ = 0;

public:
    vectorField normals;
    point centre = point::zero;

    //- All ranks must call this and spread
    faceLoads(const fvMesh& mesh, const labelUList& patches);

    template<class Type, class Boundary>
    Field<Type> gather(const Boundary& boundary) const
    {
        Field<Type> values;
        for (const label patchi : patches_)
        {
            values.append(boundary[patchi]);
        }
        return values;
    }

    template<class Type, class Boundary>
    void scatter(const Field<Type>& values, Boundary& boundary) const
    {
        const Type* next = values.cdata();
        for (const label patchi : patches_)
        {
            std::copy_n(next, boundary[patchi].size(), boundary[patchi].data());
            next += boundary[patchi].size();
        }
    }

    //- The least change of some stresses that brings them nearest to a load
    //  about the centre; if asked, along the normals alone
    vectorField spread(
        const patchForces::load& wanted,
        const vectorField& stresses,
        bool normal) const;
};

} // namespace Foam

#endif
