// SPDX-License-Identifier: GPL-3.0-or-later

#include "lerayTerm.H"

Foam::lerayTerm::lerayTerm(
    const flowSpaces& spaces,
    const schemeControls& controls,
    pressurePoisson& poisson)
    : spaces_(spaces), poisson_(poisson), rhs_(spaces.pressure)
{
    if (!controls.equalOrder())
    {
        if (controls.steady)
        {
            change_.emplace(spaces.pressure);
            weights_.emplace(spaces.pressureWeights).sumShares();
        }
        return;
    }

    const scalarField sizes(spaces.mesh.cellHeights());
    const labelList cells = spaces.sampleCells();
    inverseSize_.emplace(spaces.cells);
    forAll(cells, i)
    {
        inverseSize_->put(i, 1 / sizes[cells[i]]);
    }
}

void Foam::lerayTerm::setRightHandSide(
    const extrapolation& star, const scalar nu)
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
                    theta, q(*inverseSize_), fe::dot(u.value, u.value));
                return fe::source(-1.0 * share * fe::div(old));
            },
            star.oldU,
            star.U);
    }
    else
    {
        addMinusDivergence(spaces_.cells, rhs_, star.oldU);
    }
}

const Foam::linearSolver::performance& Foam::lerayTerm::apply(
    const scalar nu,
    const scalar gammaNu,
    const scalar pressureScale,
    timeHistory& history,
    extrapolation& star)
{
    feScalarField& phi = history.newest().phi;
    setRightHandSide(star, nu);

    if (change_)
    {
        change_->set(0.7 * (nu + gammaNu) * star.deltaT, rhs_);
        change_->sumShares();
        *change_ /= *weights_;
        poisson_.admit(*change_);
        phi.add(1, *change_);
        change_->setZero();
    }

    const linearSolver::performance& performance =
        poisson_.solve(change_ ? *change_ : phi, rhs_, {pressureScale, 0});
    star.p.add(1 / history[1].psi, phi);

    if (change_)
    {
        star.p.add(1 / history[1].psi, *change_);

        // A quarter damps the slowest modes critically
        phi.add(0.25, *change_);
    }
    return performance;
}
