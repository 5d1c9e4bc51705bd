// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef meanAndSlopes_H
#define meanAndSlopes_H

#include "elementSizes.H"
#include "feIntegrals.H"

namespace Foam
{

//- Call visit(element, mean of f, mean of grad f grad f) for each element
template<class Visitor>
void meanAndSlopes(
    const feDomain& cells,
    const feScalarField& field,
    const elementSizes& sizes,
    const Visitor& visit)
{
    fe::integrateItems<7>(
        cells,
        [](const auto& q, const auto& f)
        {
            const fe::lanes x = f.grad[0];
            const fe::lanes y = f.grad[1];
            const fe::lanes z = (q.dim - 2.0) * f.grad[q.dim - 1];
            return fe::vec<7>{
                {f.value, x * x, x * y, x * z, y * y, y * z, z * z}};
        },
        [&](const label e, const auto& total)
        {
            const symmTensor slopes(
                total[1], total[2], total[3], total[4], total[5], total[6]);
            visit(e, total[0] / sizes.volumes[e], slopes / sizes.volumes[e]);
        },
        field);
}

} // namespace Foam

#endif
