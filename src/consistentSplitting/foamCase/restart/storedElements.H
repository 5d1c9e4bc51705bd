// SPDX-License-Identifier: GPL-3.0-or-later
//
// The elements that restart data were written on, and the way from those to the
// present ones. Their order and their wall layers may differ. Up to format 2,
// polygons were cut about their centres. Up to format 6, no point hung. In
// format 1, a wedge was solved in 3D.

#ifndef storedElements_H
#define storedElements_H

#include "flowSpaces.H"
#include "nodalFile.H"

#include <optional>

namespace Foam
{

//- From the header of the data
polygonCuts storedCuts(const dictionary& header);

wedges storedWedges(const dictionary& header);

//- The present settings, with the layers that the data had
curvedWalls storedWalls(
    const dictionary& header, const schemeControls& controls);

class storedElements
{
    const flowSpaces& spaces_;
    nodalFile& file_;
    bool wholeWedge_;

    //- Only if they differ from the present ones
    std::optional<feMesh> mesh_;
    std::optional<feSpace> velocity_;
    std::optional<feSpace> pressure_;

    bool read(
        const std::optional<feSpace>& stored,
        const std::vector<feField*>& fields);

public:
    storedElements(
        const flowSpaces& spaces,
        const schemeControls& controls,
        nodalFile& file);

    //- True if the file has as many nodes as it should
    bool fitFile() const;

    //- As nodalFile::read, for the next group
    bool readVelocities(const std::vector<feField*>& fields);
    bool readScalars(const std::vector<feField*>& fields);
    bool readPressures(const std::vector<feField*>& fields);
};

} // namespace Foam

#endif
