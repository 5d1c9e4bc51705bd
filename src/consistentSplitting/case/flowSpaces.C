// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowSpaces.H"

#include "feIntegrals.H"

namespace Foam
{
namespace
{

scalar sideOf(const feMesh& mesh, const elementSizes& sizes)
{
    scalar total = 0;
    forAll(sizes.volumes, e)
    {
        total += sizes.volumes[e] / mesh.thickness(e);
    }
    return std::pow(sumOverRanks(total), 1.0 / mesh.cellDim());
}

} // namespace
} // namespace Foam

Foam::flowSpaces::flowSpaces(
    const polyMesh& cellMesh, const schemeControls& controls)
    : mesh(cellMesh, controls.shapes),
      nCurved(controls.equalOrder() ? 0 : controls.walls.apply(mesh)),
      velocity(mesh, controls.velocityOrder), pressure(mesh, 1),
      cells(mesh, controls.velocityOrder), linearCells(mesh, 1), sizes(cells),
      volume(fe::measure(cells)), side(sideOf(mesh, sizes)),
      diameter(mag(mesh.plane().toLocal(cellMesh.bounds().span()))),
      pressureWeights(fe::shapeIntegrals(cells, pressure)),
      pressureVolumes(pressureWeights)
{
    pressureVolumes.sumShares();
}

Foam::labelList Foam::flowSpaces::sampleCells() const
{
    labelList result = cells.sampleItems();
    for (label& item : result)
    {
        item = mesh.meshCell(item);
    }
    return result;
}

void Foam::flowSpaces::removeMean(feScalarField& p) const
{
    p -= sumOverRanks(pressureWeights.localProduct(p)) / volume;
}

void Foam::flowSpaces::removeSum(feScalarField& integrals) const
{
    integrals.add(-sumOverRanks(sum(integrals)) / volume, pressureWeights);
}
