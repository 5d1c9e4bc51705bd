// SPDX-License-Identifier: GPL-3.0-or-later
//
// The time tau of the term <tau a.grad u, a.grad v> in each element, where a is
// the velocity that carries momentum.
//
// r = a.grad u* jumps between the elements as far as they miss the flow. With
// R its mean at each vertex, k the order and h the element's chord along a,
//
//     tau = h/(2 k |a|) max(1 - 4/Pe, 0)^2 min(max(roughness - 0.01, 0), 1)
//     Pe = |a| h/(2 k nu)
//     roughness = |r - R|^2/(|r|^2 + (kappa |a|^2/h)^2)
//
// The first factor is that of upwinding on the nodes' spacing. The last is
// one for a wiggle, and vanishes as the flow is resolved. Without kappa it
// would be large at each smooth crest too, where r is zero. From order two on,
// kappa grows with k, as the change that the nodes can resolve does.

#ifndef stabilisation_H
#define stabilisation_H

#include "elementFlow.H"
#include "feIntegrals.H"
#include "flowViscosity.H"

namespace Foam
{

class stabilisation
{
    const flowSpaces& spaces_;
    const frameZones& zones_;
    const flowViscosity& viscosity_;
    const schemeControls& controls_;
    scalarField tau_;

    //- Made once some element needs it
    struct workspace;
    std::unique_ptr<workspace> work_;

    //- True if some element has a Peclet number that asks for the term
    bool isNeeded(const elementFlow& flow) const;

    void findMean(const feVectorField& U);

public:
    stabilisation(
        const flowSpaces& spaces,
        const frameZones& zones,
        const flowViscosity& viscosity,
        const schemeControls& controls);

    ~stabilisation();

    //- Follow u*, and the same in brief
    void update(const feVectorField& U, const elementFlow& flow);

    const scalarField& tau() const
    {
        return tau_;
    }
};

} // namespace Foam

#endif
