// SPDX-License-Identifier: GPL-3.0-or-later

#include "Random.H"
#include "periodicDirections.H"
#include "stabilityTest.H"

namespace Foam
{
namespace
{

//- The size of a disturbance: far above what a converged iteration changes,
//  and far below what is not linear
constexpr scalar smallSize = 0.01;

//- A mode has about a tenth of a smooth disturbance, but by chance it may have
//  any less: Taylor's vortices had 0.02. An oscillation has two phases, and
//  seldom misses both.
constexpr scalar unseenGrowth = 0.002;
constexpr scalar unseenOscillation = 0.03;

//- Wakes that shed show a sign of it within 6 states, and prove it within 25
constexpr label leastStates = 8;
constexpr label mostStates = 30;

//- The share of its change to which an iteration is solved where a search is to
//  prove a growth. At 0.03, a wake's m is up to 0.02 too large.
constexpr scalar exactShare = 0.005;

} // namespace
} // namespace Foam

Foam::stabilityTest::stabilityTest(flowSystem& flow, steadyIteration& iteration)
    : flow_(flow), iteration_(iteration), steady_(state())
{
    findWeights();
    findStrain();
}

std::vector<Foam::feField*> Foam::stabilityTest::fields() const
{
    timeLevel& level = flow_.history().newest();
    std::vector<feField*> all = flow_.actingFields();
    all.insert(all.begin(), {&level.U, &level.p});
    return all;
}

Foam::scalarField Foam::stabilityTest::state() const
{
    scalarField values;
    for (const feField* field : fields())
    {
        values.append(*field);
    }
    return values;
}

void Foam::stabilityTest::setState(const scalarField& values)
{
    const scalar* next = values.cdata();
    for (feField* field : fields())
    {
        std::copy_n(next, field->size(), field->begin());
        next += field->size();
    }
}

void Foam::stabilityTest::findWeights()
{
    // A fluid at rest has the speed at which it would start to carry its fields
    const localScales& scales = flow_.scales();
    const scalar carrying = flow_.equations().slowestDiffusion().value_or(0)
        * flow_.spaces().diameter;

    std::vector<scalar> sizes{1 / max(scales.top(), carrying), 0};
    for (const auto& equation : flow_.equations())
    {
        if (equation->actsOnFlow())
        {
            sizes.push_back(1 / equation->scale());
        }
    }

    auto size = sizes.begin();
    for (const feField* field : fields())
    {
        weights_.append(scalarField(field->nOwned(), *size++));
        weights_.append(scalarField(field->size() - field->nOwned(), Zero));
    }
}

void Foam::stabilityTest::findStrain()
{
    const flowSpaces& spaces = flow_.spaces();
    const mobility& M = flow_.fluidMobility();
    const scalar leastDecay = flow_.viscosity().mean() / sqr(spaces.diameter);

    const scalar ease = prandtl();
    scalar sums[2] = {0, ROOTVSMALL};
    fe::integrateItems<1>(
        spaces.cells,
        [](const auto&, const auto& u) { return fe::inner(u.grad, u.grad); },
        [&](const label e, const auto& total)
        {
            const scalar volume = spaces.sizes.volumes[e];
            const scalar rate = std::sqrt(mag(total[0]) / (2 * volume));
            const scalar own =
                ease * rate / max(1 / M[e] - M.rate(), leastDecay);
            reynolds_ = max(reynolds_, own);
            sums[0] += own > 1 ? volume * sqr(rate) : 0;
            sums[1] += own > 1 ? volume * rate : 0;
        },
        flow_.U());
    reynolds_ = maxOverRanks(reynolds_);
    sumOverRanks(sums, 2);
    strainRate_ = sums[0] / sums[1];
}

Foam::scalarField Foam::stabilityTest::disturbance() const
{
    // Waves in each component, from the length of the domain down. They depend
    // on the position alone, and so not on the decomposition.
    constexpr label nOctaves = 6;

    const feSpace& space = flow_.spaces().velocity;
    const pointField positions(fromMiddle(space));
    feVectorField U(space);
    Random random(1);
    for (label k = 0; k < nOctaves * U.nComponents(); ++k)
    {
        const vector wave = random.GaussNormal<vector>()
            * scalar(2 << (k / U.nComponents())) / flow_.spaces().diameter;
        const scalar phase =
            constant::mathematical::twoPi * random.sample01<scalar>();
        forAll(positions, node)
        {
            U.at(node)[k % U.nComponents()] +=
                std::sin((wave & positions[node]) + phase);
        }
    }
    U.updateGhosts();
    flow_.boundaries().constraints().project(U);
    U.updateGhosts();

    scalarField values(steady_.size(), Zero);
    std::copy(U.begin(), U.end(), values.begin());
    return values;
}

Foam::scalar Foam::stabilityTest::product(
    const scalarField& a, const scalarField& b) const
{
    scalar total = 0;
    forAll(a, i)
    {
        total += sqr(weights_[i]) * a[i] * b[i];
    }
    return sumOverRanks(total);
}

Foam::scalar Foam::stabilityTest::factorFor(
    const scalarField& disturbance, const scalar size) const
{
    return size / (maxOverRanks(max(mag(weights_ * disturbance))) + ROOTVSMALL);
}

Foam::scalar Foam::stabilityTest::shareOf(const std::complex<scalar> m) const
{
    // A mode has q_j(m) times as much of state j as of the first, and the
    // squares of all those shares add up to at most one
    std::vector<std::complex<scalar>> q{1};
    scalar total = 1;
    for (label j = 0; j + 1 < label(basis_.size()); ++j)
    {
        std::complex<scalar> next = m * q[j];
        for (label i = 0; i <= j; ++i)
        {
            next -= recurrence_(i, j) * q[i];
        }
        q.push_back(next / recurrence_(j + 1, j));
        total += std::norm(q.back());
    }
    return 1 / std::sqrt(total);
}

Foam::stabilityTest::verdict Foam::stabilityTest::judge(const bool oscillations)
{
    // What the errors of the iterations can add to an m
    constexpr scalar margin = 0.01;

    const label n = label(basis_.size()) - 1;
    scalarSquareMatrix square(recurrence_);
    square.resize(n);

    bool doubtful = false;
    hasLead_ = false;
    scalar unseen = shareOf(1);
    for (const eigenpair& pair : eigenpairsOf(square))
    {
        const std::complex<scalar> m = pair.value;
        const scalar excess =
            oscillations ? std::abs(m - 0.5) - 0.5 : m.real() - 1;
        const scalar residual =
            recurrence_(n, n - 1) * std::abs(pair.components.back());

        // Steps say nothing of what turns by over three radians in each
        if (oscillations && std::abs(m) < 1.0 / 3)
        {
            continue;
        }
        if (excess > margin && residual < 0.2 * excess)
        {
            factor_ = m;
            mode_ = scalarField(steady_.size(), Zero);
            for (label j = 0; j < n; ++j)
            {
                mode_ += pair.components[j].real() * basis_[j];
            }
            return oscillations && m.imag() > 0 ? verdict::oscillates
                                                : verdict::grows;
        }

        doubtful = doubtful || excess > 0;
        hasLead_ = hasLead_ || (m.imag() > 0 && excess > -5 * margin);
        if (oscillations)
        {
            unseen =
                max(unseen, shareOf(0.5 + std::polar(0.5, std::arg(m - 0.5))));
        }
    }
    if (doubtful)
    {
        return verdict::marginal;
    }
    return unseen > (oscillations ? unseenOscillation : unseenGrowth)
        ? verdict::undecided
        : verdict::stable;
}

Foam::stabilityTest::verdict Foam::stabilityTest::search(
    const scalar deltaT, const bool oscillations, const scalar share)
{
    using implicit = steadyIteration::implicit;

    // Iterations that do not settle, as at a yield surface, show nothing
    bool settles = true;
    const auto advance = [&](const scalarField& start) -> scalarField
    {
        setState(start);
        iteration_.iterate(
            deltaT,
            oscillations ? implicit::fieldsAndConvection : implicit::nothing,
            share);
        settles = settles && !flow_.report().exhausted;
        scalarField end(state());
        flow_.undoStep();
        return end;
    };

    const scalarField undisturbed(advance(steady_));
    const auto answerTo = [&](const scalarField& v) -> scalarField
    {
        const scalar factor = factorFor(v, smallSize);
        return scalarField(
            (advance(steady_ + factor * v) - undisturbed) / factor);
    };

    deltaT_ = deltaT;
    basis_.clear();
    recurrence_ = scalarSquareMatrix(mostStates + 1, Zero);

    verdict found = verdict::undecided;
    const auto isOpen = [&found]
    { return found == verdict::undecided || found == verdict::marginal; };
    for (label n = 0; n <= mostStates && isOpen() && settles; ++n)
    {
        scalarField next(answerTo(n == 0 ? disturbance() : basis_.back()));
        for (label i = 0; i < n; ++i)
        {
            recurrence_(i, n - 1) = product(next, basis_[i]);
            next -= recurrence_(i, n - 1) * basis_[i];
        }

        const scalar size = std::sqrt(product(next, next)) + SMALL;
        basis_.emplace_back(next / size);
        if (n > 0)
        {
            recurrence_(n, n - 1) = size;
            found = judge(oscillations);
        }
        if (oscillations && n >= leastStates && !hasLead_)
        {
            break;
        }
    }
    setState(steady_);
    return settles ? found : verdict::undecided;
}

Foam::stabilityTest::verdict Foam::stabilityTest::decide(
    const scalar deltaT, const bool oscillations)
{
    // What loose iterations leave of their lag feeds a disturbance, so they can
    // only rule out that one grows
    const verdict found = search(deltaT, oscillations, settlingLoop::usualLead);
    return found >= verdict::grows ? search(deltaT, oscillations, exactShare)
                                   : found;
}

Foam::scalar Foam::stabilityTest::prandtl() const
{
    scalar largest = 1;
    for (const auto& equation : flow_.equations())
    {
        if (equation->actsOnFlow())
        {
            largest = max(largest, 1 / (equation->diffusionRatio() + SMALL));
        }
    }
    return largest;
}

Foam::stabilityTest::verdict Foam::stabilityTest::run()
{
    // Up to one, no disturbance can gain energy from the flow
    if (reynolds_ < 1 && !flow_.isCoupled())
    {
        return verdict::stable;
    }

    const verdict first = decide(flow_.history()[0].deltaT, false);

    // The wake of a cylinder in a channel sheds from about 500 on
    constexpr scalar leastToOscillate = 100;
    if (first == verdict::grows || reynolds_ < leastToOscillate)
    {
        return first;
    }

    // In a step of this, wakes turn by one or two radians
    return std::max(first, decide(1.5 / strainRate_, true));
}

Foam::scalar Foam::stabilityTest::period() const
{
    return constant::mathematical::twoPi * deltaT_
        / mag((1.0 / factor_).imag());
}

void Foam::stabilityTest::leave(const scalar share)
{
    constexpr scalar mostIterations = 50;
    const scalar needed =
        -std::log(share / 10) / std::log(max(std::abs(factor_), 1 + SMALL));

    setState(steady_ + factorFor(mode_, share) * mode_);
    for (label n = 0; n < min(needed, mostIterations); ++n)
    {
        iteration_.iterate(
            deltaT_,
            steadyIteration::implicit::nothing,
            settlingLoop::usualLead);
    }
}
