// SPDX-License-Identifier: GPL-3.0-or-later
//
// Equal-order elements would leave the pressure undetermined by
// d = <div u, q> = 0. As in the interpolation of Rhie and Chow, a flux
// -tau (grad p - g) joins the velocity, where g is grad p averaged at the
// nodes. It vanishes for a linear pressure. tau is a tensor, since the roughest
// pressure along a flat cell is far smoother than the one across it. So a
// settled flow has, whatever its step,
//
//     -d = S p,    S p = <tau (grad p - g), grad q>
//
// Within a step, the flux answers a change of the pressure no more than the
// fluid itself could: as F, which is S with tau/(1 + 2 tau c0/dt). The rest
// follows with a lag of twice the largest tau at each node, by a share k:
//
//     -d = -d_n + F (p - p_n) + K (S p_n + d_n)
//
// A k that varies would make mass if it were a factor at each node. So K is the
// least k anywhere, and beyond that an exchange between the nodes of each
// element. What lags is rough, and such an exchange evens it out as fast.
//
// The pressure has a kink at the edge of a zone of fvOptions, which would drive
// a flux. So their force f - K u is first taken from grad p.

#ifndef stabilisingFlux_H
#define stabilisingFlux_H

#include "elementFlow.H"
#include "flowBoundaries.H"
#include "flowViscosity.H"
#include "momentumSources.H"
#include "shapeWatch.H"

namespace Foam
{

class stabilisingFlux
{
    const flowSpaces& spaces_;
    const flowViscosity& viscosity_;
    const momentumSources& sources_;
    const flowBoundaries& boundaries_;

    //- Times nu, the drag that walls put on a flow along each element. It is
    //  empty if no element is flat.
    scalarField wallDrag_;
    shapeWatch shapes_{spaces_.mesh, spaces_.sizes};

    //- tau, and that of F
    elementTensorField tau_;
    elementTensorField prompt_;

    //- About its largest value, which weights g, and the integral of that
    elementScalarField size_;
    feScalarField lumpedSize_;

    //- k
    feScalarField response_;

    //- The number of elements at each node
    feScalarField counts_;

    //- That f, if there are any fvOptions
    std::optional<elementVectorField> force_;
    std::optional<elementTensorField> drag_;

    feVectorField g_;

    //- What -d has beside F p; partial
    feScalarField known_;

    //- Call work(gradientOf, fields...), where gradientOf(q, fields...) is
    //  grad p less the force
    template<class Work>
    void withGradient(
        const feVectorField& U, const feScalarField& p, const Work& work) const;

    void findWallDrag();

    //- Apply K to a partial field
    void takeShare(feScalarField& lag) const;

    void findMeanGradient(const feVectorField& U, const feScalarField& p);

    //- After that: add a multiple of S p or F p to a partial field
    void addTerm(
        scalar factor,
        const elementTensorField& tau,
        const feVectorField& U,
        const feScalarField& p,
        feScalarField& sum) const;

public:
    stabilisingFlux(
        const flowSpaces& spaces,
        const flowViscosity& viscosity,
        const momentumSources& sources,
        const flowBoundaries& boundaries);

    symmTensor tauIn(label element, const elementFlow& convecting) const;

    //- Start a step, from c0/dt and u*
    void prepare(scalar rate, const elementFlow& convecting);

    //- Then: the multiple of a part, from zero to one, that is best taken from
    //  a pressure to leave it no flux
    scalar bestShare(
        const feScalarField& part,
        const feVectorField& U,
        const feScalarField& p);

    //- Then take the last level, with its -d as a partial field
    void setOld(
        const feVectorField& U,
        const feScalarField& p,
        const feScalarField& inflow);

    //- Add its inflow to a partial field
    void addTo(
        feScalarField& imbalance,
        const feVectorField& U,
        const feScalarField& p);
};

} // namespace Foam

#endif
