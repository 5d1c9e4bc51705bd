// SPDX-License-Identifier: GPL-3.0-or-later

#include "projectedGradDiv.H"

namespace Foam
{
namespace
{

//- Call visit(row, node, weight, gradient) for each term of each mean
template<class Visitor>
void forAllTerms(
    const feDomain& cells, const feSpace& space, const Visitor& visit)
{
    const label dim = space.mesh().dim();
    const bool atVertices = space.order() == 1;

    for (const feDomain::batch& b : cells.batches())
    {
        const shapeTable& shapes = b.shapes(space.order());
        for (label k = 0; k < b.size * b.nPoints(); ++k)
        {
            const label lane = k / b.nPoints();
            const label q = k % b.nPoints();
            const fe::lanes* geometry = cells.geometry(b.firstPoint + q);
            const SubList<label> nodes = space.nodes(b.elements[lane]);

            tensor inverse(Zero);
            for (label i = 0; i < dim * dim; ++i)
            {
                inverse(i / dim, i % dim) = geometry[1 + i].v[lane];
            }

            for (label row = 0; row < (atVertices ? nodes.size() : 1); ++row)
            {
                const scalar weight = geometry[0].v[lane]
                    * (atVertices ? shapes[q][row].value : 1);

                forAll(nodes, i)
                {
                    visit(
                        atVertices ? nodes[row] : b.elements[lane],
                        nodes[i],
                        weight * shapes[q][i].value,
                        weight * (inverse & shapes[q][i].gradient));
                }
            }
        }
    }
}

} // namespace
} // namespace Foam

Foam::projectedGradDiv::projectedGradDiv(
    const scalar& c, const feDomain& cells, const feSpace& space)
    : linearOperator(space, space.mesh().dim()), c_(c), cells_(cells)
{
}

Foam::projectedGradDiv::means& Foam::projectedGradDiv::rows() const
{
    if (means_)
    {
        return *means_;
    }

    const bool atVertices = space().order() == 1;
    const label nRows =
        atVertices ? space().nNodes() : space().mesh().nElements();
    means& m = means_.emplace();
    m.volumes.resize(nRows, 0);

    std::vector<std::vector<std::pair<label, vector>>> terms(nRows);
    forAllTerms(
        cells_,
        space(),
        [&](const label row, const label node, const scalar w, const vector& g)
        {
            m.volumes[row] += w;
            for (auto& [known, total] : terms[row])
            {
                if (known == node)
                {
                    total += g;
                    return;
                }
            }
            terms[row].emplace_back(node, g);
        });

    m.starts.resize(nRows + 1, 0);
    for (label row = 0; row < nRows; ++row)
    {
        for (const auto& [node, total] : terms[row])
        {
            m.nodes.append(node);
            m.gradients.append(total);
        }
        m.starts[row + 1] = m.nodes.size();
    }

    m.wholeVolumes = m.volumes;
    work_.resize(nRows);
    if (atVertices)
    {
        m.shared.emplace(space()).scalarField::operator=(m.volumes);
        m.shared->sumShares();
        m.wholeVolumes = *m.shared;
    }
    return m;
}

const Foam::scalarField& Foam::projectedGradDiv::divergences(
    const feField& u) const
{
    means& m = rows();
    scalarField& result = m.shared ? *m.shared : work_;

    forAll(result, row)
    {
        scalar total = 0;
        for (label i = m.starts[row]; i < m.starts[row + 1]; ++i)
        {
            for (label c = 0; c < nComponents(); ++c)
            {
                total += m.gradients[i].v_[c] * u.at(m.nodes[i])[c];
            }
        }
        result[row] = total / m.wholeVolumes[row];
    }

    if (m.shared)
    {
        m.shared->sumShares();
    }
    return result;
}

Foam::scalar Foam::projectedGradDiv::energy(const feField& u) const
{
    if (c_ <= 0)
    {
        return 0;
    }

    const scalarField& divergence = divergences(u);
    scalar total = 0;
    forAll(divergence, row)
    {
        total += means_->volumes[row] * sqr(divergence[row]);
    }
    return c_ * sumOverRanks(total);
}

void Foam::projectedGradDiv::addAction(const feField& x, feField& y) const
{
    if (c_ <= 0)
    {
        return;
    }

    const scalarField& divergence = divergences(x);
    const means& m = *means_;
    forAll(divergence, row)
    {
        for (label i = m.starts[row]; i < m.starts[row + 1]; ++i)
        {
            for (label c = 0; c < nComponents(); ++c)
            {
                y.at(m.nodes[i])[c] +=
                    c_ * divergence[row] * m.gradients[i].v_[c];
            }
        }
    }
}

void Foam::projectedGradDiv::addDiagonal(feField& diagonal) const
{
    for (label row = 0; c_ > 0 && row < rows().volumes.size(); ++row)
    {
        const means& m = *means_;
        for (label i = m.starts[row]; i < m.starts[row + 1]; ++i)
        {
            for (label c = 0; c < nComponents(); ++c)
            {
                diagonal.at(m.nodes[i])[c] +=
                    c_ * sqr(m.gradients[i].v_[c]) / m.wholeVolumes[row];
            }
        }
    }
}

void Foam::projectedGradDiv::addMatrix(matrixAssembler& matrix) const
{
    const label nc = nComponents();
    std::vector<scalar> entries;

    for (label row = 0; c_ > 0 && row < rows().volumes.size(); ++row)
    {
        const means& m = *means_;
        const label start = m.starts[row];
        const label n = nc * (m.starts[row + 1] - start);

        entries.clear();
        for (label i = 0; i < n * n; ++i)
        {
            entries.push_back(
                c_ / m.volumes[row]
                * m.gradients[start + i / n / nc][i / n % nc]
                * m.gradients[start + i % n / nc][i % n % nc]);
        }
        matrix.add(SubList<label>(m.nodes, n / nc, start), entries.data());
    }
}
