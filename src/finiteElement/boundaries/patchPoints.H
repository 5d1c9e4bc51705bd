// SPDX-License-Identifier: GPL-3.0-or-later
//
// The samples of a domain of facets that lie on one patch.

#ifndef patchPoints_H
#define patchPoints_H

#include "feDomain.H"

namespace Foam
{

struct patchPoints
{
    //- Numbered as in a quadratureField
    labelList samples;

    pointField positions;

    //- The face of the polyMesh that holds each
    labelList faces;

    //- Those of each patch of the mesh
    static List<patchPoints> of(const feDomain& domain);
};

} // namespace Foam

#endif
