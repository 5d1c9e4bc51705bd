// SPDX-License-Identifier: GPL-3.0-or-later
//
// Nodal fields at a series of times, as VTK files of the elements' own order.
//
// In postProcessing/<name>, each time is <name>_<time>.vtu, and
// <name>.vtu.series lists them for ParaView. In parallel these are .pvtu files,
// with each rank's piece in a folder beside them. A restart continues the
// series. OpenFOAM's own writers know only linear cells, and single precision.

#ifndef vtkSeries_H
#define vtkSeries_H

#include "feField.H"

#include <vector>

namespace Foam
{

class vtkSeries
{
    const Time& time_;
    fileName stem_;
    const feSpace& space_;

public:
    using namedFields = std::vector<std::pair<word, const feField*>>;

    //- The cells have the order of the space
    vtkSeries(const Time& time, const word& name, const feSpace& space);

    //- Add the present time, and return its file. All ranks must call.
    fileName write(const namedFields& fields) const;
};

} // namespace Foam

#endif
