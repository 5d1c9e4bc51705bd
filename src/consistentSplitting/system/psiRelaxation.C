// SPDX-License-Identifier: GPL-3.0-or-later

#include "psiRelaxation.H"

Foam::scalar Foam::relaxPsi(
    const scalar psi,
    const scalar oldPsi,
    const bool firstOrder,
    const std::function<scalar()>& budget)
{
    // alpha times the share of psi in Phi
    const auto energy = [&](const scalar value)
    { return sqr(value) + (firstOrder ? 0 : sqr(2 * value - oldPsi)); };

    if (energy(1) <= energy(psi))
    {
        return 1;
    }

    // Phi falls by 2 dt or by 4 dt times the dissipation
    const scalar bound = energy(psi) + (firstOrder ? 1 : 2) * budget();
    if (energy(1) <= bound)
    {
        return 1;
    }
    if (psi > 1)
    {
        return psi;
    }
    return firstOrder
        ? std::sqrt(bound)
        : (2 * oldPsi + std::sqrt(max(5 * bound - sqr(oldPsi), scalar(0)))) / 5;
}
