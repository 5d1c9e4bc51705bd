// SPDX-License-Identifier: GPL-3.0-or-later
//
// Tells whether the fluid would keep a steady flow.
//
// A steadyIteration multiplies each mode of a small disturbance by some factor
// m. Arnoldi's method finds those from a disturbance with no symmetry, in two
// searches:
//
//   - At a long step, with convection and buoyancy lagged, m passes one just
//     where a mode starts to grow without oscillating.
//   - At a short step, with both implicit, a mode of the complex rate s has
//     m = 1/(1 - s dt). That shows one that oscillates.
//
// The polynomials of the method also bound the share that a mode of any m can
// have in the disturbance. A search ends once that is small for all that grow.

#ifndef stabilityTest_H
#define stabilityTest_H

#include "denseEigenvalues.H"
#include "steadyIteration.H"

namespace Foam
{

class stabilityTest
{
public:
    //- From the best to the worst
    enum class verdict
    {
        stable,
        undecided,

        //- A mode seems to grow, but too slowly to be sure of
        marginal,
        grows,
        oscillates
    };

private:
    flowSystem& flow_;
    steadyIteration& iteration_;

    //- A state is U, p and the acting fields, end to end
    std::vector<feField*> fields() const;
    scalarField state() const;
    void setState(const scalarField& values);

    scalarField steady_;

    //- They make a state relative, and are zero for p and for ghosts
    scalarField weights_;

    //- The largest product of the strain rate and the time in which viscosity
    //  and drag brake the fluid, times prandtl, and the typical rate where that
    //  is over one
    scalar reynolds_ = 0;
    scalar strainRate_ = 0;

    //- Of the last search: its orthonormal states, and their recurrence
    std::vector<scalarField> basis_;
    scalarSquareMatrix recurrence_;

    //- True if those show an oscillation that grows, or nearly does
    bool hasLead_ = false;

    //- The mode that grows, its m, and the step which that is for
    scalarField mode_;
    std::complex<scalar> factor_;
    scalar deltaT_ = 0;

    void findWeights();

    //- The largest of a field that acts on the flow, and at least one
    scalar prandtl() const;

    void findStrain();
    scalarField disturbance() const;

    scalar product(const scalarField& a, const scalarField& b) const;

    //- The factor that gives a disturbance some largest relative size
    scalar factorFor(const scalarField& disturbance, scalar size) const;

    //- The most that a mode can be of the first state of the basis
    scalar shareOf(std::complex<scalar> m) const;

    verdict judge(bool oscillations);
    verdict search(scalar deltaT, bool oscillations, scalar share);
    verdict decide(scalar deltaT, bool oscillations);

public:
    stabilityTest(flowSystem& flow, steadyIteration& iteration);

    //- Of the newest level, which it leaves as it was
    verdict run();

    //- True if it has left the equations with the coefficients of another flow
    bool hasIterated() const
    {
        return deltaT_ > 0;
    }

    //- That of the oscillation
    scalar period() const;

    //- Move the flow along the mode that grows, by some share of its size, and
    //  iterate until the mode would have grown to all of it
    void leave(scalar share);
};

} // namespace Foam

#endif
