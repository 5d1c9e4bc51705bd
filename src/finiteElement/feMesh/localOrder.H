// SPDX-License-Identifier: GPL-3.0-or-later
//
// An order of points in which those near in space are mostly near in the list,
// at all scales: the cloud is halved across its longest side, and so is each
// half. A band ordering would keep whole fronts of the mesh in the cache.

#ifndef localOrder_H
#define localOrder_H

#include "pointField.H"

namespace Foam
{

labelList localOrder(const pointField& points);

} // namespace Foam

#endif
