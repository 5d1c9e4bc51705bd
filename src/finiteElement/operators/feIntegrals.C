// SPDX-License-Identifier: GPL-3.0-or-later

#include "feIntegrals.H"

Foam::scalar Foam::fe::measure(const feDomain& domain)
{
    return integral(domain, [](const auto&) { return broadcast(1); });
}

Foam::scalar Foam::fe::integralOf(
    const feDomain& domain, const feScalarField& field)
{
    return integral(
        domain,
        [](const auto&, const auto& u) { return u.value; },
        valueOnly{field});
}

Foam::feScalarField Foam::fe::shapeIntegrals(
    const feDomain& domain, const feSpace& space)
{
    feScalarField result(space);
    addTested(domain, result, [](const auto&) { return source(broadcast(1)); });
    return result;
}
