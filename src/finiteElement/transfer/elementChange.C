// SPDX-License-Identifier: GPL-3.0-or-later

#include "elementChange.H"

#include "meshLocation.H"

namespace Foam
{
namespace
{

struct placeInElement
{
    label element;
    point xi;
};

//- Two ways to split a cell do not fill quite the same space, so the nearest
//  element of the cell or of a neighbour must do
placeInElement nearestIn(const feMesh& mesh, const label celli, const point& x)
{
    const label first = mesh.cellElements(celli)[0];
    placeInElement best{first, mesh.reference(first).centre()};

    labelList cells(1, celli);
    cells.append(mesh.mesh().cellCells()[celli]);

    scalar least = VGREAT;
    for (label i = 0; i < cells.size() && least > ROOTSMALL; ++i)
    {
        for (const label e : mesh.cellElements(cells[i]))
        {
            point xi;
            if (invertMap(mesh, e, x, xi)
                && mesh.reference(e).distanceOutside(xi) < least)
            {
                least = mesh.reference(e).distanceOutside(xi);
                best = {e, xi};
            }
        }
    }
    return best;
}

} // namespace
} // namespace Foam

void Foam::changeElements(
    const std::vector<feField*>& sources, const std::vector<feField*>& targets)
{
    const feSpace& from = sources[0]->space();
    const feSpace& to = targets[0]->space();
    const label nc = targets[0]->nComponents();

    bitSet done(to.nNodes());
    for (const label e : to.mesh().sweep())
    {
        forAll(to.nodes(e), i)
        {
            const label node = to.nodes(e)[i];
            if (!done.set(node))
            {
                continue;
            }

            const placeInElement at = &from.mesh() == &to.mesh()
                ? placeInElement{e, to.element(e).nodePosition(i)}
                : nearestIn(
                    from.mesh(),
                    to.mesh().meshCell(e),
                    to.mesh().map(e, to.element(e).nodePosition(i)).position);
            const SubList<label> nodes = from.nodes(at.element);
            const List<lagrangeElement::sample> shapes =
                from.element(at.element).at(at.xi);
            forAll(nodes, j)
            {
                const scalar share = shapes[j].value;
                for (std::size_t k = 0; k < targets.size(); ++k)
                {
                    for (label c = 0; targets[k] != nullptr && c < nc; ++c)
                    {
                        scalar& value = targets[k]->at(node)[c];
                        value = (j > 0 ? value : 0)
                            + share * sources[k]->at(nodes[j])[c];
                    }
                }
            }
        }
    }

    for (feField* target : targets)
    {
        if (target != nullptr)
        {
            target->conform();
            target->updateGhosts();
        }
    }
}
