// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowSpaces.H"

#include "feIntegrals.H"

Foam::flowSpaces::flowSpaces(
    const polyMesh& cellMesh, const schemeControls& controls)
    : mesh(cellMesh, controls.shapes), velocity(mesh, controls.velocityOrder),
      pressure(mesh, 1), cells(mesh, controls.velocityOrder),
      volume(fe::measure(cells)),
      pressureWeights(fe::shapeIntegrals(cells, pressure))
{
}

void Foam::flowSpaces::removeMean(feScalarField& p) const
{
    p -= sumOverRanks(pressureWeights.localProduct(p)) / volume;
}
