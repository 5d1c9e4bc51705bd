// SPDX-License-Identifier: GPL-3.0-or-later

#include "streamlineWeights.H"

#include "positiveInverse.H"

Foam::streamlineWeights::streamlineWeights(const flowSpaces& spaces)
    : spaces_(spaces), inverse_(spaces.cells), slopes_(spaces.cells)
{
    measure();
}

void Foam::streamlineWeights::measure()
{
    const solutionPlane& plane = spaces_.mesh.plane();
    const labelList elements = spaces_.cells.sampleItems();
    pointField x = spaces_.cells.samplePositions();
    quadratureScalarField weights(spaces_.cells);
    fe::evaluate(
        spaces_.cells, weights, [](const auto& q) { return q.weight(); });

    const scalarField& volumes = spaces_.sizes.volumes;
    vectorField centres(volumes.size(), Zero);
    forAll(x, i)
    {
        x[i] = plane.toLocal(x[i]);
        x[i].z() = plane.cellDim() == 2 ? 0 : x[i].z();
        centres[elements[i]] += weights.get(i) / volumes[elements[i]] * x[i];
    }

    symmTensorField inverses(volumes.size(), Zero);
    forAll(x, i)
    {
        inverses[elements[i]] += weights.get(i) / volumes[elements[i]]
            * sqr(x[i] - centres[elements[i]]);
    }
    covariances_ = inverses;
    for (symmTensor& C : inverses)
    {
        const scalar size = tr(C);
        C.zz() = plane.cellDim() == 2 ? size : C.zz();
        C = positiveInverse(C);
        C.zz() = plane.cellDim() == 2 ? 0 : C.zz();
    }
    inverse_.set([&](const label e) { return tensor(inverses[e]); });

    forAll(x, i)
    {
        const label e = elements[i];
        vector slope = inverses[e] & (x[i] - centres[e]);
        if (const std::optional<wedgeAxis>& axis = plane.axis())
        {
            slope += (vector(0, 0, 1) ^ axis->along()) / axis->radius(x[i]);
        }
        slopes_.put(i, slope / volumes[e]);
    }
}

void Foam::streamlineWeights::findTau(
    const quadratureVectorField& a,
    const quadratureScalarField& D,
    const scalarField& sinks,
    scalarField& tau,
    scalarField& rates) const
{
    const scalar square = sqr(scalar(spaces_.velocity.order()));
    fe::integrateItems<2>(
        spaces_.cells,
        [&](const auto& q)
        {
            return fe::vec<2>{
                {fe::dot(q(a), fe::dot(q(inverse_), q(a))),
                 q(D) * fe::trace(q(inverse_))}};
        },
        [&](const label e, const auto& total)
        {
            const scalar volume = spaces_.sizes.volumes[e];
            const scalar convection = square * mag(total[0]) / (3 * volume);
            const scalar sum = convection + sqr(square * total[1] / volume)
                + sqr(sinks[e]) + ROOTVSMALL;

            rates[e] = std::sqrt(sum);
            tau[e] = 1 / rates[e];
            for (label k = 2; k < spaces_.velocity.order(); ++k)
            {
                tau[e] *= std::sqrt(convection / sum);
            }
        });
}

void Foam::streamlineWeights::findDiffusion(
    const quadratureScalarField& D,
    const feScalarField& s,
    scalarField& result) const
{
    fe::integrateItems<1>(
        spaces_.cells,
        [&](const auto& q, const auto& u)
        { return q(D) * fe::dot(q(slopes_), u.grad); },
        [&](const label e, const auto& total) { result[e] = total[0]; },
        s);
}
