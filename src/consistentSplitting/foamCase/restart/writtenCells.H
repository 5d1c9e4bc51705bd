// SPDX-License-Identifier: GPL-3.0-or-later
//
// Tells if a user has edited a field beside the restart data. The data hold the
// cell values as they were written, and a file is unchanged if it has those,
// rounded to the digits that OpenFOAM has used.
//
// Up to format 4 the values are worked out again, on the elements of that run.

#ifndef writtenCells_H
#define writtenCells_H

#include "flowSystem.H"
#include "nodalFile.H"

namespace Foam
{

class writtenCells
{
    const flowSystem& flow_;
    const dictionary& header_;

    //- U, and then each carried field
    cellValues cells_;

    //- How far each of those may be from what was written, if not stored
    scalarField doubts_;

    bool workOut(const fileName& path, bool pointsHaveMoved);

    template<class Type>
    void average(
        const fieldTransfer& transfer,
        const feFieldOf<Type>& nodal,
        const scalarField& shares,
        label column);

    template<class Type>
    bool matches(const UList<Type>& values, label column) const;

public:
    //- Those of a flow whose cells have just been written
    static cellValues of(const flowSystem& flow);

    writtenCells(const flowSystem& flow, const dictionary& header);

    //- Before any other group of the file. Returns false for another mesh.
    bool read(nodalFile& file, const fileName& path, bool pointsHaveMoved);

    //- All ranks must call these
    bool haveU() const;

    //- For one of the stored carried fields
    bool have(const volScalarField& field, label index) const;
};

} // namespace Foam

#endif
