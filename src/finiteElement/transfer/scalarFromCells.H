// SPDX-License-Identifier: GPL-3.0-or-later
//
// Nodal values of a scalar from its values in the cells alone.
//
// Each cell gets the plane that fits all cells at its corners best, and a node
// the mean of its cells' planes. No patch value enters, so a linear field stays
// exact whatever its conditions are. A stratified fluid at rest needs that.

#ifndef scalarFromCells_H
#define scalarFromCells_H

#include "feField.H"

namespace Foam
{

struct cellFit
{
    //- The range of the cell values, and of the planes that fit well
    scalar low;
    scalar high;

    //- For each element, the integral of its plane less that of the nodal field
    scalarField lost;
};

cellFit scalarFromCells(const scalarField& cells, feScalarField& nodal);

} // namespace Foam

#endif
