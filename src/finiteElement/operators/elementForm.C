// SPDX-License-Identifier: GPL-3.0-or-later

#include "elementForm.H"

void Foam::elementForm::applyTo(
    fe::nodalBatch& u, const fe::lookAhead* next) const
{
    const int n = int(nComponents());
    fe::batchBasis::atPoints jets[3];
    u.basis().evaluate(n, u.components(), jets, true);
    const bool hasFlux = applyAtPoints(u.batch(), jets, next);
    u.basis().integrate(n, jets, u.components(), hasFlux);
}

void Foam::elementForm::findDiagonal(
    fe::nodalBatch& diagonal, const int component) const
{
    const fe::batchBasis& basis = diagonal.basis();
    const int n = int(nComponents());
    const std::ptrdiff_t nPoints = diagonal.batch().nPoints();

    fe::batchBasis::atNodes& sums = diagonal.components()[component];
    std::fill_n(sums, basis.nNodes(), fe::lanes{});

    // The form is linear at each point. So its answer to a value, or to one
    // derivative, of one at all points holds its coefficients for that kind.
    fe::batchBasis::atPoints jets[3];
    fe::batchBasis::atPoints earlier[3];
    const std::ptrdiff_t size = basis.nKinds() * nPoints;
    for (int trial = 0; trial < basis.nKinds(); ++trial)
    {
        for (int c = 0; c < n; ++c)
        {
            std::fill_n(jets[c], size, fe::lanes{});
        }
        fe::lanes* answer = jets[component];
        std::fill_n(answer + trial * nPoints, nPoints, fe::broadcast(1));

        basis.revolve(jets, n);
        if (applyAtPoints(diagonal.batch(), jets, nullptr))
        {
            basis.unrevolve(jets, n);
        }
        else
        {
            std::fill(answer + nPoints, answer + size, fe::lanes{});
        }

        // The product of two kinds is the same either way round
        for (int test = 0; test <= trial; ++test)
        {
            fe::lanes* factors = answer + test * nPoints;
            for (int q = 0; test < trial && q < nPoints; ++q)
            {
                factors[q] = factors[q] + earlier[test][trial * nPoints + q];
            }
            basis.addProducts(trial, test, factors, sums);
        }
        if (trial + 1 < basis.nKinds())
        {
            std::copy_n(answer, size, earlier[trial]);
        }
    }
}

void Foam::elementForm::addPart(
    const sweepPart part, const feField& x, feField& y) const
{
    const feDomain::batchRange batches = domain_.batches(part);
    for (const feDomain::batch& b : batches)
    {
        const fe::lookAhead next(*std::min(&b + 1, batches.end() - 1), x, y);
        fe::nodalBatch u(b, space(), nComponents());
        u.gather(x);
        applyTo(u, &next);
        u.addTo(y);
    }
}

void Foam::elementForm::addActionIn(
    const boolUList& elements, const feField& x, feField& y) const
{
    for (const feDomain::batch& b : domain_.batches())
    {
        if (std::any_of(
                b.elements,
                b.elements + b.size,
                [&](const label e) { return elements[e]; }))
        {
            fe::nodalBatch u(b, space(), nComponents());
            u.gather(x);
            applyTo(u, nullptr);
            u.addTo(y);
        }
    }
}

void Foam::elementForm::addDiagonal(feField& diagonal) const
{
    for (const feDomain::batch& b : domain_.batches())
    {
        fe::nodalBatch entries(b, space(), nComponents());
        for (int c = 0; c < nComponents(); ++c)
        {
            findDiagonal(entries, c);
        }
        entries.addTo(diagonal);
    }
}

void Foam::elementForm::addMatrixOn(
    const feSpace& other, matrixAssembler& matrix) const
{
    std::vector<scalar> entries;
    for (const feDomain::batch& b : domain_.batches())
    {
        if (std::none_of(
                b.elements,
                b.elements + b.size,
                [&](const label e) { return matrix.wants(e); }))
        {
            continue;
        }

        fe::nodalBatch column(b, other, nComponents());
        const int n = column.size();
        entries.resize(std::size_t(b.size) * n * n);

        for (int j = 0; j < n; ++j)
        {
            column.setToShape(j);
            applyTo(column, nullptr);
            for (int i = 0; i < n; ++i)
            {
                const fe::lanes& entry = column[i];
                for (int lane = 0; lane < b.size; ++lane)
                {
                    entries[(lane * n + i) * n + j] = entry.v[lane];
                }
            }
        }

        for (int lane = 0; lane < b.size; ++lane)
        {
            const label e = b.elements[lane];
            if (matrix.wants(e))
            {
                matrix.add(other.nodes(e), &entries[lane * n * n]);
            }
        }
    }
}
