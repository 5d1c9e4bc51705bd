// SPDX-License-Identifier: GPL-3.0-or-later
//
// The discretisation: the elements, and the spaces of velocity and pressure.

#ifndef flowSpaces_H
#define flowSpaces_H

#include "feDomain.H"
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

    //- In 2D, the area
    const scalar volume;

    //- The side of a polyMesh cell of average volume
    const scalar cellSize;

    //- The integral of each pressure shape function; a partial field
    const feScalarField pressureWeights;

    flowSpaces(const polyMesh& cellMesh, const schemeControls& controls);

    //- The side of a square or cube as large as the domain
    scalar length() const
    {
        return std::pow(volume, 1.0 / mesh.dim());
    }

    //- The polyMesh cell of each sample of the cells' domain
    labelList sampleCells() const;

    void removeMean(feScalarField& p) const;
};

//- Add -<div u, q> to a partial field
void addMinusDivergence(
    const feDomain& cells, feScalarField& rhs, const feVectorField& U);

} // namespace Foam

#endif
