// SPDX-License-Identifier: GPL-3.0-or-later
//
// Integrals of a nodal scalar over each of some faces or cells of the polyMesh.
// A sum over those has one value for each, and so misses all that varies inside
// them.

#ifndef regionMoments_H
#define regionMoments_H

#include "flowSpaces.H"

namespace Foam
{

class regionMoments
{
    const flowSpaces& spaces_;

    //- None for cells
    std::optional<feDomain> faces_;

    //- The face or cell of each item of the domain, in their list; or -1
    labelList places_;

    scalarField sizes_;

    const feDomain& domain() const
    {
        return faces_ ? *faces_ : spaces_.cells;
    }

    template<class Integrand, class... Fields>
    scalarField integrals(
        const Integrand& integrand, const Fields&... fields) const;

    void measure();
    meshFollower follower_{spaces_.mesh, [this] { measure(); }};

public:
    enum class kind
    {
        patches,
        cells
    };

    //- The faces of some patches, in their order; or some cells
    regionMoments(const flowSpaces& spaces, kind what, const labelUList& which);

    //- The elements' areas or volumes
    const scalarField& sizes() const
    {
        return sizes_;
    }

    scalarField means(const feScalarField& s) const;

    //- For faces: what a velocity carries of s beyond its flux times the mean.
    //  If unsigned, fluid that enters counts as if it left.
    scalarField carried(
        const feScalarField& s, const feVectorField& U, bool isUnsigned) const;

    //- The integral over all ranks of |s - centre| to the power 1 or 2
    scalar spread(const feScalarField& s, scalar centre, int power) const;
};

} // namespace Foam

#endif
