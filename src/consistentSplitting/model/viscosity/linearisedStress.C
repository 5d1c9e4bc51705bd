// SPDX-License-Identifier: GPL-3.0-or-later

#include "linearisedStress.H"

#include <tuple>

namespace Foam
{
namespace
{

//- sqrt(T:T/2)
template<class Tensor>
fe::lanes shearOf(const Tensor& T)
{
    return fe::eachLane(
        [](const scalar square) { return std::sqrt(square / 2); },
        fe::inner(T, T));
}

//- Twice the strain of a velocity, its rate, and the secant and the tangent
//  viscosity at that rate
template<class Jet>
auto strainOf(const flowCurve& curve, const Jet& u)
{
    const auto E = u.grad + fe::transpose(u.grad);
    const fe::lanes rate = shearOf(E);

    fe::vec<2> result{};
    for (int lane = 0; lane < fe::nLanes; ++lane)
    {
        const flowCurve::viscosities found = curve(rate.v[lane]);
        result[0].v[lane] = found.secant;
        result[1].v[lane] = found.tangent;
    }
    return std::tuple(E, rate, result);
}

} // namespace
} // namespace Foam

Foam::linearisedStress::linearisedStress(const feDomain& domain)
    : domain_(domain), nu_(domain), secant(domain.nItems()),
      tangent(domain.nItems())
{
}

void Foam::linearisedStress::linearise(
    const flowCurve& curve, const feVectorField& U, const bool last)
{
    const fe::lanes one = fe::broadcast(1);
    const fe::lanes tiny = fe::broadcast(ROOTVSMALL);
    if (!newton_)
    {
        newton_.emplace(domain_);
    }

    fe::integrateItems<3>(
        domain_,
        [&](const auto& q, const auto& u)
        {
            const auto [E, rate, nu] = strainOf(curve, u);
            const auto direction = one / (rate + tiny) * E;

            const auto stress = (*this)(q, u);
            const fe::lanes length = fe::eachLane(
                [](const scalar a, const scalar b) { return max(a, b); },
                shearOf(stress),
                nu[0] * rate);
            const fe::lanes dual = fe::eachLane(
                [last](const scalar a, const scalar b)
                { return scalar(last && b < a); },
                nu[0],
                nu[1]);
            const auto S =
                dual / (length + tiny) * stress + (one - dual) * direction;

            nu_.store(q.index(), nu[0]);
            newton_->rate.store(q.index(), rate);
            newton_->direction.store(q.index(), direction);
            newton_->slope.store(q.index(), (nu[1] - nu[0]) * S);
            return fe::vec<3>{{one, one / nu[0], one / nu[1]}};
        },
        [this](const label item, const auto& totals)
        {
            secant[item] = totals[0] / totals[1];
            tangent[item] = totals[0] / totals[2];
        },
        U);
}

void Foam::linearisedStress::findMeans()
{
    const fe::lanes one = fe::broadcast(1);
    fe::integrateItems<2>(
        domain_,
        [&](const auto& q) {
            return fe::vec<2>{{one, one / q(nu_)}};
        },
        [this](const label item, const auto& totals)
        { secant[item] = tangent[item] = totals[0] / totals[1]; });
}

void Foam::linearisedStress::freeze(const feScalarField& nu)
{
    newton_.reset();
    fe::interpolate(domain_, nu_, nu);
    findMeans();
}

void Foam::linearisedStress::freeze(
    const feScalarField& nu, const cellDiffusivity& cells)
{
    cells.interpolate(domain_, nu, nu_);
    findMeans();
}

void Foam::linearisedStress::compare(
    const flowCurve& curve,
    const feVectorField& U,
    scalarField& rates,
    scalarField& errors) const
{
    // A stress that is too low can at most stop the shear
    const auto bounded =
        [](const scalar newton, const scalar rate, const scalar rateOfStress)
    { return rateOfStress > rate ? newton : min(newton, rate + rateOfStress); };

    fe::integrateItems<3>(
        domain_,
        [&](const auto& q, const auto& u)
        {
            const auto [E, rate, nu] = strainOf(curve, u);
            const auto stress = (*this)(q, u);

            // Across the direction of shear, the secant viscosity answers
            const fe::lanes size = shearOf(stress);
            const fe::lanes along = fe::eachLane(
                bounded,
                fe::eachLane(
                    [](const scalar x) { return mag(x); },
                    (size - nu[0] * rate) / nu[1]),
                rate,
                size / nu[0]);
            const fe::lanes across = shearOf(stress - nu[0] * E) / nu[0];

            return fe::vec<3>{
                {fe::broadcast(1),
                 rate * rate,
                 along * along + across * across}};
        },
        [&](const label item, const auto& totals)
        {
            rates[item] = std::sqrt(totals[1] / totals[0]);
            errors[item] = std::sqrt(totals[2] / totals[0]);
        },
        U);
}
