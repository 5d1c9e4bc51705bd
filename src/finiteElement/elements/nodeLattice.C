// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodeLattice.H"

#include <set>

namespace Foam
{
namespace
{

//- The simplices of half the size that fill one. The cut picks the pair of
//  opposite edges whose midpoints a tetrahedron's inner four share.
List<List<point>> halve(const List<point>& v, const label cut)
{
    const auto mid = [&v](const label a, const label b) -> point
    { return (v[a] + v[b]) / 2; };

    List<List<point>> parts(v.size(), v);
    forAll(v, a)
    {
        forAll(v, b)
        {
            parts[a][b] = mid(a, b);
        }
    }

    if (v.size() == 3)
    {
        parts.append(List<point>{mid(0, 1), mid(1, 2), mid(2, 0)});
    }
    if (v.size() == 4)
    {
        const label a = 1 + cut;
        const label b = 1 + (cut + 1) % 3;
        const label c = 1 + (cut + 2) % 3;
        const List<point> ring{mid(0, b), mid(a, b), mid(a, c), mid(0, c)};
        forAll(ring, i)
        {
            parts.append(List<point>{
                mid(0, a), mid(b, c), ring[i], ring[ring.fcIndex(i)]});
        }
    }
    return parts;
}

} // namespace
} // namespace Foam

Foam::nodeLattice::nodeLattice(const lagrangeElement& element, const label cut)
    : element_(element)
{
    const referenceCell& cell = element.cell();
    const auto addSimplex = [&](const labelList& vertices)
    {
        const List<point> whole(UIndirectList<point>(cell.vertices, vertices));
        for (const List<point>& part : element.order() == 1
                 ? List<List<point>>(1, whole)
                 : halve(whole, cut))
        {
            addProduct(part);
        }
    };

    if (cell.shape == referenceCell::pyramid)
    {
        addSimplex({0, 1, 2, 4});
        addSimplex({0, 2, 3, 4});
    }
    else
    {
        addSimplex(
            identity(cell.isBox() ? 1 : (cell.isSimplex() ? cell.dim + 1 : 3)));
    }

    std::set<std::pair<label, label>> distinct;
    for (const corner& c : corners_)
    {
        for (label k = 0; k < cell.dim; ++k)
        {
            distinct.insert(std::minmax(c.node, c.ends[k]));
        }
    }
    for (const auto& [low, high] : distinct)
    {
        edges_.emplace_back(low, high);
    }
}

Foam::label Foam::nodeLattice::nodeAt(const point& xi) const
{
    label node = 0;
    while (mag(element_.nodePosition(node) - xi) > 1e-6)
    {
        ++node;
    }
    return node;
}

void Foam::nodeLattice::addProduct(const List<point>& simplex)
{
    // Along each of the other directions, a corner is at one end of one piece
    const label first = simplex.size() - 1;
    const label nEnds = 2 * element_.order();
    const label nLines = element_.cell().dim - first;

    for (label code = 0; code < std::lround(std::pow(nEnds, nLines)); ++code)
    {
        FixedList<label, 3> ends(label(0));
        for (label k = 0, rest = code; k < nLines; ++k, rest /= nEnds)
        {
            ends[first + k] = rest % nEnds;
        }
        forAll(simplex, vertex)
        {
            addCorner(simplex, vertex, ends);
        }
    }
}

void Foam::nodeLattice::addCorner(
    const List<point>& simplex,
    const label vertex,
    const FixedList<label, 3>& ends)
{
    const label dim = element_.cell().dim;
    const label first = simplex.size() - 1;
    const scalar piece = 1.0 / element_.order();

    point xi = simplex[vertex];
    vector weights(vector::one);
    for (label d = first; d < dim; ++d)
    {
        const label index = (ends[d] + 1) / 2;
        xi[d] = piece * index;
        weights[d] = element_.order() == 1 ? 0.5 : (1 + index % 2) / 3.0;
    }

    // The volume of a unit simplex, for each of its corners
    const scalar share = 1.0 / factorial(first + 1) * cmptProduct(weights);

    corner c{nodeAt(xi), {}, {}, first};
    for (label d = 0; d < dim; ++d)
    {
        point end = xi;
        if (d < first)
        {
            end += simplex[(vertex + 1 + d) % simplex.size()] - simplex[vertex];
        }
        else
        {
            end[d] += ends[d] % 2 == 0 ? piece : -piece;
        }
        c.ends[d] = nodeAt(end);
        c.shares[d] = d < first ? share : share / (2 * weights[d]);
    }
    corners_.push_back(c);
}
