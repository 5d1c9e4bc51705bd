// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodeLattice.H"

#include "linePoints.H"
#include "quadratureRule.H"

#include <algorithm>
#include <set>

namespace Foam
{
namespace
{

//- Freudenthal's k^d simplices that fill one. Where four tetrahedra share an
//  edge, it runs from the middle of v0 and v2 towards that of v1 and v3.
List<List<point>> subdivide(const List<point>& v, const label k)
{
    const label dim = v.size() - 1;
    List<List<point>> parts;

    // In the coordinates k >= y0 >= y1 >= y2 >= 0, they are paths through cubes
    for (label code = 0; code < std::lround(std::pow(k, dim)); ++code)
    {
        labelList turns = identity(dim);
        do
        {
            labelList y{code % k, code / k % k, code / (k * k)};
            List<point> part;
            for (label step = 0; step <= dim && y[0] >= y[1] && y[1] >= y[2];
                 ++step)
            {
                part.append(v[0]);
                for (label d = 0; d < dim; ++d)
                {
                    part.last() += scalar(y[d]) / k * (v[d + 1] - v[d]);
                }
                if (step < dim)
                {
                    ++y[turns[step]];
                }
            }
            if (part.size() == v.size())
            {
                parts.append(part);
            }
        } while (std::next_permutation(turns.begin(), turns.end()));
    }
    return parts;
}

//- The weight of a node in Lobatto's rule, over the length of the pieces of the
//  line that it ends
scalar lobattoShare(const label order, const label index)
{
    const linePoints nodes = linePoints::lobatto(int(order) + 1);
    const quadratureRule rule = quadratureRule::onFace(
        referenceCell::of(referenceCell::quadrilateral), 0, order);

    scalar weight = 0;
    forAll(rule.weights, q)
    {
        weight += rule.weights[q] * nodes.value(int(index), rule.points[q].x());
    }
    return weight
        / (nodes.x[min(index + 1, order)] - nodes.x[max(index - 1, label(0))]);
}

} // namespace
} // namespace Foam

Foam::nodeLattice::nodeLattice(const lagrangeElement& element, const label cut)
    : element_(element)
{
    const referenceCell& cell = element.cell();
    for (label index = 0; index <= element.order(); ++index)
    {
        lineShares_.append(lobattoShare(element.order(), index));
    }

    const auto addSimplex = [&](const labelList& v)
    {
        const labelList turned = v.size() < 4
            ? v
            : labelList{
                v[0], v[1 + (cut + 1) % 3], v[1 + cut], v[1 + (cut + 2) % 3]};
        const List<point> whole(UIndirectList<point>(cell.vertices, turned));
        for (const List<point>& part : subdivide(whole, element.order()))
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
        weights[d] = lineShares_[index];
    }

    // The volume of a unit simplex, for each of its corners
    const scalar share = 1.0 / factorial(first + 1) * cmptProduct(weights);

    corner c{element_.nodeAt(xi), {}, {}, first};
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
        c.ends[d] = element_.nodeAt(end);
        c.shares[d] = d < first ? share : share / (2 * weights[d]);
    }
    corners_.push_back(c);
}
