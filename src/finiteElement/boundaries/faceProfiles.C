// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceProfiles.H"

#include <map>
#include <numeric>

namespace Foam
{
namespace
{

//- From the values at the nodes of a face to those of their quadratic. Each
//  node of that has the mean of the nodes inside its vertex, edge or face.
scalarSquareMatrix toQuadratic(const lagrangeElement& element, const label face)
{
    const lagrangeElement& quadratic = lagrangeElement::of(element.cell(), 2);
    const labelList& nodes = element.faceNodes(face);

    scalarSquareMatrix result(nodes.size(), Zero);
    for (const label coarse : quadratic.faceNodes(face))
    {
        const labelHashSet entity(quadratic.nodeVertices(coarse));
        DynamicList<label> inside;
        forAll(nodes, j)
        {
            if (labelHashSet(element.nodeVertices(nodes[j])) == entity)
            {
                inside.append(j);
            }
        }

        forAll(nodes, i)
        {
            const scalar weight =
                quadratic.value(coarse, element.nodePosition(nodes[i]));
            for (const label j : inside)
            {
                result(i, j) = weight / inside.size();
            }
        }
    }
    return result;
}

} // namespace
} // namespace Foam

void Foam::smoothSteps(feField& values, const UList<feMesh::facet>& facets)
{
    const feSpace& space = values.space();
    const label n = values.nComponents();

    feField changes(values);
    changes.setZero();
    feScalarField counts(space);
    std::map<std::pair<label, label>, scalarSquareMatrix> matrices;

    for (const feMesh::facet& f : facets)
    {
        const lagrangeElement& element = space.element(f.element);
        scalarSquareMatrix& matrix = matrices[{element.cell().shape, f.face}];
        if (matrix.empty())
        {
            matrix = toQuadratic(element, f.face);
        }

        const labelList nodes = space.nodes(f);
        scalarField steps(nodes.size());
        for (label c = 0; c < n; ++c)
        {
            forAll(nodes, i)
            {
                steps[i] = values.at(nodes[i])[c];
            }
            const scalar low = n == 1 ? min(steps) : -GREAT;
            const scalar high = n == 1 ? max(steps) : GREAT;
            forAll(nodes, i)
            {
                const scalar smooth = std::inner_product(
                    steps.begin(), steps.end(), matrix[i], scalar(0));
                changes.at(nodes[i])[c] +=
                    std::clamp(smooth, low, high) - steps[i];
            }
        }
        for (const label node : nodes)
        {
            ++counts[node];
        }
    }

    changes.sumShares();
    counts.sumShares();
    forAll(values, i)
    {
        values[i] += changes[i] / max(counts[i / n], scalar(1));
    }
}
