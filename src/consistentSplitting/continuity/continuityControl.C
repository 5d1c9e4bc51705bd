// SPDX-License-Identifier: GPL-3.0-or-later

#include "continuityControl.H"

Foam::continuityControl::continuityControl(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    const flowViscosity& viscosity,
    const momentumSources& sources,
    const mobility& M,
    const localScales& scales,
    pressurePoisson& papers,
    const schemeControls& controls)
    : controls_(controls), scales_(scales),
      equation_(spaces, viscosity, sources, boundaries),
      plain_(
          boundaries.closed()
              ? papers
              : open_.emplace(spaces, boundaries, controls.pressureSolver)),
      correction_(spaces, boundaries, viscosity, M, scales, plain_, controls),
      imbalance_(spaces.pressure), counts_(spaces.pressure),
      weights_(counts_.size())
{
    for (const label e : spaces.mesh.sweep())
    {
        for (const label node : spaces.pressure.nodes(e))
        {
            ++counts_[node];
        }
    }
    counts_.sumShares();
    sqrt(counts_, counts_);
}

void Foam::continuityControl::setTolerances(const solverControls& controls)
{
    plain_.setTolerances(controls);
    correction_.setTolerances(controls);
}

void Foam::continuityControl::prepare(
    const scalar rate,
    const feVectorField& oldU,
    const elementFlow& convecting,
    const scalarField& gammaNu)
{
    rate_ = rate;
    equation_.prepare(rate, oldU, convecting, !controls_.relaxed());
    correction_.prepare(rate, convecting, gammaNu);
    mixing_.clear();
}

const Foam::linearSolver::performance& Foam::continuityControl::findLerayTerm(
    feScalarField& lerayTerm)
{
    equation_.findOldImbalance(imbalance_);
    imbalance_ *= rate_;
    return plain_.solve(lerayTerm, imbalance_, scales_.forPressure(rate_));
}

const Foam::linearSolver::performance& Foam::continuityControl::findCorrection(
    const feVectorField& U, const feScalarField& p, const feScalarField* guess)
{
    equation_.findImbalance(U, p, imbalance_);
    return correction_.solve(imbalance_, guess, p);
}

void Foam::continuityControl::improve(feScalarField& p)
{
    p.add(1, correction_.dp());

    // Each element counts alike, so that half of a symmetric flow stays half
    multiply(weights_, counts_, scales_.continuityWeights());
    mixing_.mix(imbalance_, weights_, p);
}
