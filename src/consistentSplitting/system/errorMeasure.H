// SPDX-License-Identifier: GPL-3.0-or-later
//
// The one measure of what a step has left unsolved: an error over the size of
// the flow at the same place, where that share is largest.
//
// A place is the ring of elements around a vertex, weighted by their volumes.
// So a sliver counts for little, but a passage is judged by its own flow and
// its own drop of pressure, however small those are.

#ifndef errorMeasure_H
#define errorMeasure_H

#include "flowSystem.H"

namespace Foam
{

class errorMeasure
{
    const flowSystem& flow_;

    //- At the vertices, the sums of the errors and of the sizes
    feField sums_;

    //- For each element
    scalarField errors_;
    scalarField gradients_;

    scalar largestShare(const scalarField& sizes);

public:
    explicit errorMeasure(const flowSystem& flow);

    //- For the caller to fill with the error of U in each element
    scalarField& speeds()
    {
        return errors_;
    }

    //- The measure of those
    scalar ofSpeeds()
    {
        return largestShare(flow_.scales().speeds());
    }

    //- That of the drops over the elements, from a correction of the pressure
    scalar ofPressure(const feScalarField& p, const feScalarField& dp);
};

} // namespace Foam

#endif
