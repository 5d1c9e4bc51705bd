// SPDX-License-Identifier: GPL-3.0-or-later
//
// The differences between the releases of OpenFOAM that matter to this
// project. No other file tests the version.

#ifndef foamCompatibility_H
#define foamCompatibility_H

#include "writeFile.H"

namespace Foam::compatibility
{

//- A writeFile that opens its files alike in all releases
class fileWriter : public functionObjects::writeFile
{
public:
    using writeFile::writeFile;

    //- A new file in the folder of the start time
    autoPtr<OFstream> open(const word& name) const
    {
#if OPENFOAM >= 2212
        return newFileAtStartTime(name);
#else
        return createFile(name);
#endif
    }
};

} // namespace Foam::compatibility

#endif
