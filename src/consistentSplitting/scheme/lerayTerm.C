// SPDX-License-Identifier: GPL-3.0-or-later

#include "lerayTerm.H"

Foam::lerayTerm::lerayTerm(
    const flowSpaces& spaces,
    const schemeControls& controls,
    pressurePoisson& poisson)
    : spaces_(spaces), poisson_(poisson),
      rhs_(spaces.pressure)
{
    if (!controls.equalOrder())
    {
        return;
    }

    const scalarField sizes(spaces.mesh.cellHeights());
    const labelList elements = spaces.cells.sampleItems();
    inverseSize_.emplace(spaces.cells);
    forAll(elements, i)
    {
        inverseSize_->put(i, 1 / sizes[spaces.mesh.meshCell(elements[i])]);
    }
}

const Foam::linearSolver::performance& Foam::lerayTerm::solve(
    const extrapolation& star, const scalar nu, const scalar pressureScale, feScalarField& phi)
{
    rhs_.setZero();

    if (inverseSize_)
    {
        const auto theta = [nu, &star](const scalar perH, const scalar uSqr)
        {
            const scalar rate = (nu * perH + std::sqrt(uSqr)) * perH;
            return min(scalar(1), star.deltaT * rate);
        };

        fe::addTested(
            spaces_.cells,
            rhs_,
            [&](const auto& q, const auto& old, const auto& u)
            {
                const fe::lanes share = fe::eachLane(
                    theta,
                    q(*inverseSize_),
                    fe::dot(u.value, u.value));
                return fe::source(-1.0 * share * fe::div(old));
            },
            star.oldU,
            star.U);
    }
    else
    {
        addMinusDivergence(spaces_.cells, rhs_, star.oldU);
    }

    return poisson_.solve(phi, rhs_, {pressureScale, 0});
}
