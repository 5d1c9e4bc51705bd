// SPDX-License-Identifier: GPL-3.0-or-later
//
// What streamline-upwind weighting (SUPG; Brooks and Hughes 1982) needs of each
// element. It tests the whole residual with tau a.grad v too, so it damps
// wiggles along the stream and vanishes for the exact solution.
//
// With C the covariance of the position over an element, h^2/12 on a cube, and
// k the order, tau is h/(2k|a|) under convection and h^2/(12 k^2 D) under
// diffusion:
//
//     1/tau^2 = k^2 a.inv(C).a/3 + (k^2 D tr inv(C))^2 + sink^2
//
// The residual has only the mean of the diffusion over each element, which
// would limit the order from k = 3 on. So there tau fades with the power k - 2
// of the share of convection in that sum.

#ifndef streamlineWeights_H
#define streamlineWeights_H

#include "feIntegrals.H"
#include "flowSpaces.H"

namespace Foam
{

class streamlineWeights
{
    const flowSpaces& spaces_;

    //- C, and its inverse
    symmTensorField covariances_;
    elementTensorField inverse_;

    //- Its product with a flux has the mean divergence of that as its integral
    quadratureVectorField slopes_;

    void measure();
    meshFollower follower_{spaces_.mesh, [this] { measure(); }};

public:
    explicit streamlineWeights(const flowSpaces& spaces);

    const symmTensorField& covariances() const
    {
        return covariances_;
    }

    //- From the coefficients at the points, and the sink in each element. The
    //  rates are 1/tau before it fades.
    void findTau(
        const quadratureVectorField& a,
        const quadratureScalarField& D,
        const scalarField& sinks,
        scalarField& tau,
        scalarField& rates) const;

    //- The mean of div(D grad s) over each element, from the line that fits the
    //  flux best
    void findDiffusion(
        const quadratureScalarField& D,
        const feScalarField& s,
        scalarField& result) const;
};

} // namespace Foam

#endif
