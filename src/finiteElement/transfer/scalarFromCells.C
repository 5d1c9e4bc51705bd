// SPDX-License-Identifier: GPL-3.0-or-later

#include "scalarFromCells.H"

#include "nodalWeights.H"
#include "rankMessages.H"
#include "scalarMatrices.H"

namespace Foam
{
namespace
{

//- Weighted sums over some cells, with x from some origin
struct moments
{
    scalar count;
    vector x;
    symmTensor xx;
    scalar s;
    vector sx;
    scalar ss;

    static constexpr label size = 15;

    //- Add the sums about an origin that lies at d from this one's
    void add(const moments& m, const vector& d)
    {
        count += m.count;
        x += m.x + m.count * d;
        xx += m.xx + twoSymm(m.x * d) + m.count * sqr(d);
        s += m.s;
        sx += m.sx + m.s * d;
        ss += m.ss;
    }
};

static_assert(sizeof(moments) == moments::size * sizeof(scalar));

//- Solve with a matrix that is singular where the cells lie in a line or plane
vector solveDamped(const symmTensor& A, const vector& b)
{
    // Each repeat leaves the damping's share of the last one's error
    constexpr scalar damping = 1e-12;
    constexpr int nRepeats = 3;

    const scalar size = tr(A) + ROOTVSMALL;
    scalarSquareMatrix matrix(3);
    for (direction i = 0; i < 9; ++i)
    {
        matrix(i / 3, i % 3) = (tensor(A) / size + damping * tensor::I)[i];
    }
    labelList pivots(3);
    LUDecompose(matrix, pivots);

    vector x(Zero);
    for (int repeat = 0; repeat < nRepeats; ++repeat)
    {
        const vector left = (b - (A & x)) / size;
        scalarList change{left.x(), left.y(), left.z()};
        LUBacksubstitute(matrix, pivots, change);
        x += vector(change[0], change[1], change[2]);
    }
    return x;
}

} // namespace
} // namespace Foam

Foam::cellFit Foam::scalarFromCells(
    const scalarField& cells, feScalarField& nodal)
{
    // A front leaves a tenth of the variance or more to the best plane
    constexpr scalar goodFit = 0.02;

    const feSpace& space = nodal.space();
    const feMesh& mesh = space.mesh();
    const feSpace corners(mesh, 1, feSpace::periodicity::ignored);
    const auto local = [&mesh](pointField positions)
    {
        for (point& x : positions)
        {
            x = mesh.plane().toLocal(x);
            x.z() = mesh.cellDim() == 2 ? 0 : x.z();
        }
        return positions;
    };
    const pointField centres(local(mesh.mesh().cellCentres()));
    const pointField vertices(local(corners.positions()));
    const pointField positions(local(space.positions()));

    cellFit fit{gMin(cells), gMax(cells), scalarField(mesh.nElements())};
    const scalar base = fit.low;

    feField sums(corners, moments::size);
    const auto at = [&sums](const label node) -> moments&
    { return *reinterpret_cast<moments*>(sums.at(node)); };
    forAll(fit.lost, e)
    {
        const scalar s = cells[mesh.meshCell(e)] - base;
        for (const label node : corners.nodes(e))
        {
            at(node).add(
                {1, Zero, Zero, s, Zero, sqr(s)},
                centres[mesh.meshCell(e)] - vertices[node]);
        }
    }
    sums.sumShares();

    vectorField slopes(cells.size());
    boolList fitsWell(cells.size());
    forAll(slopes, celli)
    {
        moments m{0, Zero, Zero, 0, Zero, 0};
        for (const label e : mesh.cellElements(celli))
        {
            for (const label node : corners.nodes(e))
            {
                m.add(at(node), vertices[node] - centres[celli]);
            }
        }
        const scalar own = cells[celli] - base;
        const vector rise = m.sx - own * m.x;
        const scalar variance = m.ss - 2 * own * m.s + m.count * sqr(own);
        slopes[celli] = solveDamped(m.xx, rise);
        fitsWell[celli] = (slopes[celli] & rise) > (1 - goodFit) * variance;
    }

    const auto plane = [&](const label e, const label node)
    {
        const label celli = mesh.meshCell(e);
        return cells[celli] - base
            + ((positions[node] - centres[celli]) & slopes[celli]);
    };

    feScalarField counts(space);
    nodal.setZero();
    forAll(fit.lost, e)
    {
        for (const label node : space.nodes(e))
        {
            nodal[node] += plane(e, node);
            ++counts[node];
            if (fitsWell[mesh.meshCell(e)])
            {
                fit.low = min(fit.low, base + plane(e, node));
                fit.high = max(fit.high, base + plane(e, node));
            }
        }
    }
    nodal.sumShares();
    counts.sumShares();
    nodal /= counts;

    const List<scalarList> weights =
        itemIntegrals<scalar>(feDomain(mesh, space.order()), space);
    forAll(fit.lost, e)
    {
        const SubList<label> nodes = space.nodes(e);
        fit.lost[e] = 0;
        forAll(nodes, i)
        {
            fit.lost[e] +=
                weights[e][i] * (plane(e, nodes[i]) - nodal[nodes[i]]);
        }
    }

    nodal += base;
    fit.low = -maxOverRanks(-fit.low);
    fit.high = maxOverRanks(fit.high);
    return fit;
}
