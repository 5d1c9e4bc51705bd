// SPDX-License-Identifier: GPL-3.0-or-later
//
// The discretisation: the elements, and the spaces of velocity and pressure.

#ifndef flowSpaces_H
#define flowSpaces_H

#include "elementSizes.H"
#include "feField.H"
#include "schemeControls.H"

namespace Foam
{

struct flowSpaces
{
    feMesh mesh;

    //- The elements on all ranks that follow a curved wall
    const label nCurved;

    const feSpace velocity;
    const feSpace pressure;
    const feDomain cells;

    //- The same with fewer points, for integrands of linear functions alone
    const feDomain linearCells;

    const elementSizes sizes;

    //- In 2D, the area
    const scalar volume;

    //- The side of a cube or a square as large as the elements together
    const scalar side;

    //- The diagonal of the domain's bounding box
    const scalar diameter;

    //- The integral of each pressure shape function; a partial field
    const feScalarField pressureWeights;

    //- The same, as a consistent field
    feScalarField pressureVolumes;

    flowSpaces(const polyMesh& cellMesh, const schemeControls& controls);

    //- The polyMesh cell of each sample of the cells' domain
    labelList sampleCells() const;

    void removeMean(feScalarField& p) const;

    //- Take the sum out of a partial field, in proportion to the volume
    void removeSum(feScalarField& integrals) const;
};

} // namespace Foam

#endif
