// SPDX-License-Identifier: GPL-3.0-or-later
//
// Makes the filter width of LES and DES models follow the spacing of the nodes.
//
// A delta that measures the cell, such as cubeRootVol, is divided by the order
// of the elements. One that is built on another, such as vanDriest, gets that
// smaller width and keeps its own terms.

#ifndef filterWidth_H
#define filterWidth_H

#include "label.H"

namespace Foam
{

//- Take over the selection table of the deltas, before a model is made
void narrowFilterWidths(label order);

} // namespace Foam

#endif
