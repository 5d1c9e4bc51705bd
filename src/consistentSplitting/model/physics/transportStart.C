// SPDX-License-Identifier: GPL-3.0-or-later

#include "scalarFromCells.H"
#include "transportEquation.H"

void Foam::transportEquation::takeCells()
{
    const Time& time = flow_.mesh().time();
    feScalarField& s = values();

    if (settings_.reset)
    {
        cells().primitiveFieldRef() = 0;
    }

    cellFit fit{0, 0, scalarField(sources_.size(), Zero)};
    if (settings_.initial && isFirstFolder(time))
    {
        settings_.initial->evaluate(positions_, time.value(), s);
        s.updateGhosts();

        // A peak may lie between the nodes
        const pointField between = flow_.spaces.cells.samplePositions();
        scalarField there(between.size());
        settings_.initial->evaluate(between, time.value(), there);
        fit.low = min(gMin(s), gMin(there));
        fit.high = max(gMax(s), gMax(there));
    }
    else
    {
        fit = scalarFromCells(cells(), s);
    }

    level().low = fit.low;
    level().high = fit.high;
    smoothStart(fit.lost);

    updateBoundaries(patchMoment::start);
    hasTerms_ = false;

    // Bad sources are to be refused before the first step
    setSources();
}

void Foam::transportEquation::smoothStart(const scalarField& gains)
{
    const flowSpaces& spaces = flow_.spaces;
    feScalarField& s = values();
    const valueRange bounds{level().low, level().high};

    feOperator<feScalarField> smoothing(spaces.velocity);
    smoothing.add(
        spaces.cells,
        [this](const auto& q, const auto& u)
        {
            return fe::source(u.value)
                + fe::flux(fe::dot(q(fronts_.tensors()), u.grad));
        });
    linearSolver solver(
        smoothing,
        noConstraints_,
        operatorKind::wellConditioned,
        solverControls(name(), 1e-10));

    // The solver sees only the change, so a field that needs none stays exact
    const feScalarField given(s);
    feScalarField change(spaces.velocity);
    source_.set([&](const label e)
                { return gains[e] / spaces.sizes.volumes[e]; });
    crossings_ = 0;
    fronts_.clear();
    for (label pass = 0; pass < frontDiffusion::mostRaises; ++pass)
    {
        rhs_.setZero();
        fe::addTested(
            spaces.cells,
            rhs_,
            [this](const auto& q, const auto& u)
            {
                return fe::source(q(source_))
                    + fe::flux(-1.0 * fe::dot(q(fronts_.tensors()), u.grad));
            },
            given);
        solver.solve(change, rhs_);
        s.set(1, given);
        s.add(1, change);

        const scalar over = findOvershoot(bounds, {});
        if (over <= frontDiffusion::slack)
        {
            break;
        }
        fronts_.raise(1, crossings_);
        solver.rebuild();
    }
    fronts_.clear();
}

void Foam::transportEquation::resume()
{
    updateBoundaries(patchMoment::stored);
    hasTerms_ = false;
}
