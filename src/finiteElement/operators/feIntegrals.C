// SPDX-License-Identifier: GPL-3.0-or-later

#include "feIntegrals.H"

Foam::scalar Foam::fe::measure(const feDomain& domain)
{
    return integral(domain, [](const auto&) { return broadcast(1); });
}

Foam::feScalarField Foam::fe::shapeIntegrals(
    const feDomain& domain, const feSpace& space)
{
    feScalarField result(space);
    addTested(domain, result, [](const auto&) { return source(broadcast(1)); });
    return result;
}
