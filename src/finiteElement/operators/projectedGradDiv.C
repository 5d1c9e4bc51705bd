// SPDX-License-Identifier: GPL-3.0-or-later

#include "feIntegrals.H"
#include "globalIndex.H"
#include "projectedGradDiv.H"

namespace Foam
{
namespace
{

//- Call visit(element, corner, volume, gradients) with the integrals of a
//  weight, and of it times the gradient of each shape function. The weight is
//  one for quadratic elements, and else each corner's shape function in turn.
template<class Visitor>
void forAllMeans(
    const feDomain& cells, const feSpace& space, const Visitor& visit)
{
    const int dim = int(space.mesh().dim());
    const bool atVertices = space.order() == 1;
    List<vector> gradients;

    for (const feDomain::batch& b : cells.batches())
    {
        fe::nodalBatch sums(b, space, dim);
        gradients.resize(sums.basis().nNodes(), vector::zero);

        for (int corner = 0; corner < (atVertices ? gradients.size() : 1);
             ++corner)
        {
            fe::lanes volume{};
            fe::testBatch<1>(
                sums,
                [&](const auto& q)
                {
                    const scalar weight = atVertices
                        ? b.kind->shapes.linear[q.local()][corner].value
                        : 1;
                    volume = volume + weight * q.weight();
                    return fe::pressureCoupling(fe::broadcast(weight));
                });

            for (int lane = 0; lane < b.size; ++lane)
            {
                for (int i = 0; i < sums.size(); ++i)
                {
                    gradients[i / dim][i % dim] = sums[i].v[lane];
                }
                visit(b.elements[lane], corner, volume.v[lane], gradients);
            }
        }
    }
}

} // namespace
} // namespace Foam

Foam::projectedGradDiv::projectedGradDiv(
    const scalar& c, const feDomain& cells, const feSpace& space)
    : penaltyTerm(space, space.mesh().dim()), c_(c), cells_(cells)
{
}

Foam::projectedGradDiv::means& Foam::projectedGradDiv::rows() const
{
    if (means_)
    {
        return *means_;
    }

    means& m = means_.emplace();
    m.starts.append(0);
    if (space().order() == 1)
    {
        findVertexMeans(m);
    }
    else
    {
        findElementMeans(m);
    }
    work_.resize(m.volumes.size());
    return m;
}

void Foam::projectedGradDiv::findElementMeans(means& m) const
{
    label nTerms = 0;
    for (const label e : space().mesh().sweep())
    {
        nTerms += space().nodes(e).size();
    }
    m.nodes.reserve(nTerms);
    m.gradients.reserve(nTerms);
    m.volumes.resize(space().mesh().nElements());

    forAllMeans(
        cells_,
        space(),
        [&](const label e,
            label,
            const scalar volume,
            const List<vector>& gradients)
        {
            m.volumes[m.starts.size() - 1] = volume;
            m.nodes.append(space().nodes(e));
            m.gradients.append(gradients);
            m.starts.append(m.nodes.size());
        });
    m.wholeVolumes = m.volumes;
}

void Foam::projectedGradDiv::findVertexMeans(means& m) const
{
    feScalarField& volumes = m.shared.emplace(space());
    std::vector<std::map<label, vector>> terms(space().nNodes());

    forAllMeans(
        cells_,
        space(),
        [&](const label e,
            const label corner,
            const scalar volume,
            const List<vector>& gradients)
        {
            const SubList<label> nodes = space().nodes(e);
            volumes[nodes[corner]] += volume;
            forAll(nodes, i)
            {
                terms[nodes[corner]]
                    .try_emplace(nodes[i], Zero)
                    .first->second += gradients[i];
            }
        });

    for (const std::map<label, vector>& row : terms)
    {
        for (const auto& [node, gradient] : row)
        {
            m.nodes.append(node);
            m.gradients.append(gradient);
        }
        m.starts.append(m.nodes.size());
    }

    m.volumes = volumes;
    volumes.sumShares();
    m.wholeVolumes = volumes;
}

template<int Dim>
Foam::scalar Foam::projectedGradDiv::integral(
    const label row, const feField& u) const
{
    const means& m = *means_;
    vector totals(Zero);
    for (label i = m.starts[row]; i < m.starts[row + 1]; ++i)
    {
        const scalar* value = u.cdata() + std::ptrdiff_t(Dim) * m.nodes[i];
        for (int c = 0; c < Dim; ++c)
        {
            totals.v_[c] += m.gradients[i].v_[c] * value[c];
        }
    }
    return cmptSum(totals);
}

const Foam::scalarField& Foam::projectedGradDiv::divergences(
    const feField& u) const
{
    means& m = rows();
    scalarField& result = m.shared ? *m.shared : work_;

    forAll(result, row)
    {
        result[row] =
            (nComponents() == 2 ? integral<2>(row, u) : integral<3>(row, u))
            / m.wholeVolumes[row];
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

template<int Dim>
void Foam::projectedGradDiv::addRows(const feField& x, feField& y) const
{
    // An element's mean needs no other rank, and is used while it is at hand
    const means& m = rows();
    const scalarField* known = m.shared ? &divergences(x) : nullptr;

    forAll(m.volumes, row)
    {
        const scalar factor = c_
            * (known != nullptr ? (*known)[row]
                                : integral<Dim>(row, x) / m.volumes[row]);

        for (label i = m.starts[row]; i < m.starts[row + 1]; ++i)
        {
            const vector share = factor * m.gradients[i];
            scalar* value = y.data() + std::ptrdiff_t(Dim) * m.nodes[i];
            for (int c = 0; c < Dim; ++c)
            {
                value[c] += share.v_[c];
            }
        }
    }
}

void Foam::projectedGradDiv::addAction(const feField& x, feField& y) const
{
    if (c_ > 0)
    {
        nComponents() == 2 ? addRows<2>(x, y) : addRows<3>(x, y);
    }
}

Foam::label Foam::projectedGradDiv::nOwnedRows() const
{
    return space().order() == 1 ? space().nOwned() : space().mesh().nElements();
}

void Foam::projectedGradDiv::forAllRows(const rowVisitor& visit) const
{
    const means& m = rows();
    const label first = globalIndex(nOwnedRows()).toGlobal(0);

    forAll(m.volumes, row)
    {
        const label n = m.starts[row + 1] - m.starts[row];
        visit(
            m.shared ? space().globalNodes()[row] : first + row,
            SubList<label>(m.nodes, n, m.starts[row]),
            std::sqrt(c_ / m.wholeVolumes[row])
                * SubList<vector>(m.gradients, n, m.starts[row]));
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
