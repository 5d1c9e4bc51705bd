// SPDX-License-Identifier: GPL-3.0-or-later

#include "lowOrderMatrix.H"

#include <utility>

namespace Foam
{
namespace
{

//- True for a flat cone in a polyhedron
bool isSliver(const feMesh& mesh, const elementSizes& sizes, const label e)
{
    // A vessel from snappyHexMesh needs a seventh of the iterations with this,
    // for a sixth more memory. With 10 it needs half.
    constexpr scalar flat = 6;

    const referenceCell::shapeType shape = mesh.reference(e).shape;
    bool inner = mesh.hasNativeShapes()
        && mesh.cellElements(mesh.meshCell(e)).size() > 1
        && (shape == referenceCell::tetrahedron
            || shape == referenceCell::pyramid);
    forAll(mesh.reference(e).vertices, corner)
    {
        inner = inner || mesh.vertices().kind(mesh.vertex(e, corner)) == 2;
    }
    return inner && sizes.lengths[e] > flat * sizes.heights[e];
}

class someElements : public matrixAssembler
{
    matrixAssembler& matrix_;
    const boolList& wanted_;

public:
    someElements(matrixAssembler& matrix, const boolList& wanted)
        : matrix_(matrix), wanted_(wanted)
    {
    }

    bool wants(const label element) const override
    {
        return wanted_[element];
    }

    void add(const labelUList& nodes, const scalar* entries) override
    {
        matrix_.add(nodes, entries);
    }
};

} // namespace
} // namespace Foam

Foam::lowOrderMatrix::lowOrderMatrix(
    const matrixSource& whole,
    const label nComponents,
    const elementSizes& sizes,
    const feVectorField& convecting,
    std::function<coefficients(label element)> coefficientsIn,
    const std::optional<wallTerm>& walls)
    : matrixSource(convecting.space(), nComponents), walls_(walls),
      sizes_(sizes), convecting_(convecting),
      coefficientsIn_(std::move(coefficientsIn)), whole_(whole),
      exact_(sizes.volumes.size()),
      lattices_(forEachShape(
          [this](const referenceCell& cell)
          {
              std::vector<nodeLattice> cuts;
              cuts.reserve(nodeLattice::nCuts);
              for (label cut = 0; cut < nodeLattice::nCuts; ++cut)
              {
                  cuts.emplace_back(
                      lagrangeElement::of(cell, space().order()), cut);
              }
              return cuts;
          }))
{
    forAll(exact_, e)
    {
        exact_[e] = isSliver(space().mesh(), sizes, e);
    }
}

const Foam::nodeLattice& Foam::lowOrderMatrix::latticeOf(
    const label element) const
{
    const feMesh& mesh = space().mesh();
    const referenceCell::shapeType shape = mesh.reference(element).shape;
    if (shape != referenceCell::tetrahedron)
    {
        return lattices_[shape][0];
    }

    // The shortest cut is the one whose vertex is nearest to the other two
    const vector sum = mesh.offset(element, 1) + mesh.offset(element, 2)
        + mesh.offset(element, 3);
    const auto length = [&](const label cut)
    { return magSqr(sum - 2 * mesh.offset(element, 1 + cut)); };

    label best = 0;
    for (label cut = 1; cut < nodeLattice::nCuts; ++cut)
    {
        best = length(cut) < length(best) ? cut : best;
    }
    return lattices_[shape][best];
}

void Foam::lowOrderMatrix::visitGroups(const groupVisitor& visit) const
{
    labelList ends(2);
    for (const label element : space().mesh().sweep())
    {
        const SubList<label> nodes = space().nodes(element);
        if (exact_[element])
        {
            visit(nodes);
            continue;
        }
        for (const labelPair& edge : latticeOf(element).edges())
        {
            ends[0] = nodes[edge.first()];
            ends[1] = nodes[edge.second()];
            visit(ends);
        }
    }
}

void Foam::lowOrderMatrix::addCorner(
    const nodeLattice::corner& corner,
    const tensor& edges,
    const vector& a,
    const coefficients& c,
    links& found) const
{
    const scalar volume = det(edges);
    const tensor duals = cof(edges) / volume;
    const vector gradients[3] = {duals.x(), duals.y(), duals.z()};
    const label i = corner.node;

    for (label k = 0; k < space().mesh().cellDim(); ++k)
    {
        const label j = corner.ends[k];
        const vector area = mag(volume) * corner.shares[k] * gradients[k];
        found[i][j].flux += a & area;
        found[j][i].flux -= a & area;

        // A product of two edges is left out where it would join new nodes
        const bool joined = k < corner.nJoined;
        const label end = joined ? corner.nJoined : k + 1;
        const vector conductance = c.nu * area + (area & c.diffusion);
        for (label l = joined ? 0 : k; l < end; ++l)
        {
            const tensor T = (conductance & gradients[l]) * tensor::I
                + c.gamma * area * gradients[l];
            found[j][i].viscous -= T;
            found[i][corner.ends[l]].viscous -= T;
            if (l != k)
            {
                found[j][corner.ends[l]].viscous += T;
            }
        }
    }
}

void Foam::lowOrderMatrix::addElement(
    const label element,
    const pointField& positions,
    links& found,
    matrixAssembler& matrix) const
{
    const label dim = nComponents();
    const feMesh& mesh = space().mesh();
    const scalar thickness = mesh.thickness(element);
    const nodeLattice& lattice = latticeOf(element);
    const SubList<label> nodes = space().nodes(element);
    const coefficients c = coefficientsIn_(element);

    for (const nodeLattice::corner& corner : lattice.corners())
    {
        const label node = nodes[corner.node];
        const auto edge = [&](const label k) -> vector
        {
            return k < mesh.cellDim()
                ? positions[nodes[corner.ends[k]]] - positions[node]
                : vector(0, 0, thickness);
        };
        const tensor edges(edge(0), edge(1), edge(2));
        addCorner(
            corner, edges, convecting_.get(node) - c.frameVelocity, c, found);
    }

    // The matrix of one node, or of two
    scalar entries[36];
    const auto put = [&](label nNodes, label row, label column, const tensor& T)
    {
        for (label i = 0; i < dim * dim; ++i)
        {
            entries[((row * dim + i / dim) * nNodes + column) * dim + i % dim] =
                T(i / dim, i % dim);
        }
    };

    for (const labelPair& edge : lattice.edges())
    {
        for (label end = 0; end < 2; ++end)
        {
            const link l = std::exchange(found[edge[end]][edge[1 - end]], {});
            const tensor T = l.viscous + min(l.flux, scalar(0)) * tensor::I;
            put(2, end, 1 - end, T);
            put(2, end, end, -T);
        }
        label ends[2] = {nodes[edge[0]], nodes[edge[1]]};
        matrix.add(labelUList(ends, 2), entries);
    }

    const scalarList& shares = sizes_.shares(space(), element);
    forAll(nodes, i)
    {
        put(1, 0, 0, shares[i] * sizes_.volumes[element] * c.reaction);
        matrix.add(SubList<label>(nodes, 1, i), entries);
    }
}

void Foam::lowOrderMatrix::addWalls(matrixAssembler& matrix) const
{
    const label dim = nComponents();
    forAll(walls_->facets, item)
    {
        const feMesh::facet& f = walls_->facets[item];
        if (exact_[f.element])
        {
            continue;
        }

        const labelList& onFace = space().element(f.element).faceNodes(f.face);
        const scalarField shares(sizes_.shares(space(), f.element), onFace);
        const scalar perShare = walls_->totals[item] / sum(shares);
        forAll(onFace, i)
        {
            scalar entries[9] = {};
            for (label c = 0; c < dim; ++c)
            {
                entries[c * dim + c] = perShare * shares[i];
            }
            matrix.add(
                SubList<label>(space().nodes(f.element), 1, onFace[i]),
                entries);
        }
    }
}

void Foam::lowOrderMatrix::addMatrix(matrixAssembler& matrix) const
{
    pointField positions(space().positions());
    for (point& x : positions)
    {
        x = space().mesh().plane().toLocal(x);
    }

    const auto found = std::make_unique<links>();
    for (const label element : space().mesh().sweep())
    {
        if (!exact_[element])
        {
            addElement(element, positions, *found, matrix);
        }
    }

    if (walls_)
    {
        addWalls(matrix);
    }

    someElements slivers(matrix, exact_);
    whole_.addMatrix(slivers);
}
