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
        fe::batchBasis::ofPairs factors[3];
        findDiagonalFactors(b, factors);
        for (int c = 0; c < nComponents(); ++c)
        {
            entries.basis().sumProducts(factors[c], entries.components()[c]);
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
