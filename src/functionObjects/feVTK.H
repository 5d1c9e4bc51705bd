// SPDX-License-Identifier: GPL-3.0-or-later
//
// Writes nodal fields as VTK cells of the elements' own order, curved as they
// are, into postProcessing/<name>. Open <name>.vtu.series in ParaView, or after
// a parallel run <name>.pvtu.series.
//
//   keyword  default  meaning
//   fields   all      such as U, p and T

#ifndef feVTK_H
#define feVTK_H

#include "nodalFunctionObject.H"
#include "vtkSeries.H"

namespace Foam::functionObjects
{

class feVTK : public nodalFunctionObject
{
    vtkSeries series_;
    wordList fields_;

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
