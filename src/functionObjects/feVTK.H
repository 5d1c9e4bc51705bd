// SPDX-License-Identifier: GPL-3.0-or-later
//
// Writes U and p as VTK cells of the elements' own order, curved as they are,
// into postProcessing/<name>. Open <name>.vtu.series in ParaView, or after a
// parallel run <name>.pvtu.series. It has no keywords of its own.

#ifndef feVTK_H
#define feVTK_H

#include "feFunctionObject.H"
#include "vtkSeries.H"

namespace Foam::functionObjects
{

class feVTK : public feFunctionObject
{
    vtkSeries series_;

public:
    TypeName("feVTK");

    feVTK(const word& name, const Time& time, const dictionary& dict);

    bool execute() override
    {
        return true;
    }

    bool write() override;
};

} // namespace Foam::functionObjects

#endif
