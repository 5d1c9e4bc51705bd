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

label bend(feMesh& mesh, const schemeControls& controls, const bool moves)
{
    const label nCurved = controls.walls.apply(mesh, controls.velocityOrder);
    if (moves)
    {
        mesh.letMove();
    }
    return nCurved;
}

} // namespace
} // namespace Foam

Foam::flowSpaces::flowSpaces(
    const polyMesh& cellMesh, const schemeControls& controls, const bool moves)
    // A motion solver would not keep a hanging point in the middle of its edge
    : mesh(
        cellMesh,
        controls.shapes,
        moves ? polygonCuts::alongDiagonals : polygonCuts::pastHangingPoints),
      nCurved(bend(mesh, controls, moves)),
      velocity(mesh, controls.velocityOrder),
      pressure(mesh, pressureOrderBeside(controls.velocityOrder)),
      vertices(
          pressure.order() == 1
              ? pressure
              : *(ownVertices_ = std::make_unique<feSpace>(mesh, 1))),
      cells(mesh, controls.velocityOrder), linearCells(mesh, 1),
      pressureCells(
          pressure.order() == 1 ? linearCells
                                : *(ownCells_ = std::make_unique<feDomain>(
                                        mesh, pressure.order()))),
      sizes(cells), pressureWeights(pressure), vertexWeights(vertices),
      pressureVolumes(pressure)
{
    measure();
    if (moves)
    {
        motion.emplace(velocity, cells, sizes);
    }
}

void Foam::flowSpaces::checkFolds() const
{
    string place;
    if (sizes.folded >= 0)
    {
        const label celli = mesh.meshCell(sizes.folded);
        OStringStream text;
        text << "cell "
             << mesh.vertices().original(mesh.vertices().ofCell(celli))
             << " at " << mesh.mesh().cellCentres()[celli];
        place = text.str();
    }

    if (onAnyRank(!place.empty()))
    {
        reduce(
            place,
            [](const string& a, const string& b) { return std::max(a, b); });
        throw foldedElement(place);
    }
}

void Foam::flowSpaces::measure()
{
    volume = gSum(sizes.volumes);
    side = sideOf(mesh, sizes);
    diameter = mag(mesh.plane().toLocal(mesh.mesh().bounds().span()));
    pressureWeights = fe::shapeIntegrals(cells, pressure);
    vertexWeights = &vertices == &pressure
        ? pressureWeights
        : fe::shapeIntegrals(cells, vertices);
    pressureVolumes = pressureWeights;
    pressureVolumes.sumShares();

    // On a simplex, a function of higher order may have no positive integral
    if (pressure.order() > 1)
    {
        sizes.lump(pressureVolumes, [](label) { return 1; });
    }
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

Foam::feScalarField Foam::flowSpaces::elementCounts() const
{
    feScalarField counts(pressure);
    for (const label e : mesh.sweep())
    {
        for (const label node : pressure.nodes(e))
        {
            ++counts[node];
        }
    }
    counts.sumShares();
    return counts;
}

void Foam::flowSpaces::removeMean(feScalarField& p) const
{
    p -= sumOverRanks(pressureWeights.localProduct(p)) / volume;
}

void Foam::flowSpaces::removeSum(feScalarField& integrals) const
{
    integrals.add(-sumOverRanks(sum(integrals)) / volume, pressureWeights);
}
