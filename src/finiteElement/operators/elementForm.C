// SPDX-License-Identifier: GPL-3.0-or-later

#include "elementForm.H"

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
        fe::nodalBatch column(b, space(), nComponents());
        fe::nodalBatch entries(b, space(), nComponents());
        for (int j = 0; j < column.size(); ++j)
        {
            column.setToShape(j);
            applyTo(column, nullptr);
            entries[j] = column[j];
        }
        entries.addTo(diagonal);
    }
}

void Foam::elementForm::addMatrix(matrixAssembler& matrix) const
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

        fe::nodalBatch column(b, space(), nComponents());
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
                matrix.add(space().nodes(e), &entries[lane * n * n]);
            }
        }
    }
}
