// SPDX-License-Identifier: GPL-3.0-or-later
//
// The stress nu(g) E of a variable viscosity at the points of a domain, made
// linear about a known velocity. E = grad u + grad u^T, and g = sqrt(E:E/2) is
// the strain rate. With a suffix k for the known velocity, and nuT for the
// derivative of the stress by g,
//
//     stress = nu_k E + (nuT_k - nu_k) S (E_k:E/(2 g_k) - g_k)
//
// S = E_k/g_k gives Newton's method, which jumps to and fro at a yield surface.
// So where the fluid thins, S is the last linear stress over nu_k g_k, cut to
// a length of one: the primal-dual method of Chan, Golub and Mulet (1999).

#ifndef linearisedStress_H
#define linearisedStress_H

#include "cellDiffusivity.H"
#include "flowCurve.H"

namespace Foam
{

class linearisedStress
{
    const feDomain& domain_;

    //- nu_k
    quadratureScalarField nu_;

    //- g_k, E_k/g_k and (nuT_k - nu_k) S; not for a viscosity that is frozen
    struct derivative
    {
        quadratureScalarField rate;
        quadratureTensorField direction;
        quadratureTensorField slope;

        explicit derivative(const feDomain& domain)
            : rate(domain), direction(domain), slope(domain)
        {
        }
    };
    std::optional<derivative> newton_;

    void findMeans();

public:
    //- The harmonic means of nu_k and nuT_k over each item of the domain
    scalarField secant;
    scalarField tangent;

    explicit linearisedStress(const feDomain& domain);

    const quadratureScalarField& nu() const
    {
        return nu_;
    }

    //- The part of the stress that is linear in u
    template<class Point, class Jet>
    auto linear(const Point& q, const Jet& u) const
    {
        const auto E = u.grad + fe::transpose(u.grad);
        const auto stress = q(nu_) * E;
        return newton_ ? stress
                + 0.5 * fe::inner(q(newton_->direction), E) * q(newton_->slope)
                       : stress;
    }

    //- The stress at rest
    template<class Point>
    auto offset(const Point& q) const
    {
        return newton_ ? -1.0 * q(newton_->rate) * q(newton_->slope)
                       : fe::vec<Point::dim, fe::vec<Point::dim>>{};
    }

    template<class Point, class Jet>
    auto operator()(const Point& q, const Jet& u) const
    {
        return linear(q, u) + offset(q);
    }

    //- Make it linear about U. Without a last linear stress, S is Newton's.
    void linearise(const flowCurve& curve, const feVectorField& U, bool last);

    //- Take a viscosity that does not follow the velocity
    void freeze(const feScalarField& nu);
    void freeze(const feScalarField& nu, const cellDiffusivity& cells);

    //- For each item, the root mean square of the strain rate of U, and of the
    //  change in it that would bring its true stress to the linear one
    void compare(
        const flowCurve& curve,
        const feVectorField& U,
        scalarField& rates,
        scalarField& errors) const;
};

} // namespace Foam

#endif
