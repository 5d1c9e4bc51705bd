// SPDX-License-Identifier: GPL-3.0-or-later
//
// Nodal fields at some points, from the element polynomials, in the format of
// the stock probes.
//
//   keyword             default  meaning
//   fields                       such as U, p and T
//   probeLocations               the points
//   includeOutOfBounds  true     keep a column for a point outside the mesh
//   fixedLocations      true     if false, they move with the mesh
//   sampleOnExecute     false    publish the results at each execute too

#ifndef feProbes_H
#define feProbes_H

#include "nodalFunctionObject.H"

namespace Foam::functionObjects
{

class feProbes : public nodalFunctionObject
{
    struct probe
    {
        label number;
        point position;
        bool found;

        //- -1 on the ranks that do not hold the point
        label element;
        point xi;
    };

    std::vector<probe> probes_;
    wordList fields_;
    std::map<word, autoPtr<OFstream>> streams_;
    bool onExecute_ = false;

    //- False if they move with the mesh, and the move that they were found for
    bool areFixed_ = true;
    label foundAt_ = 0;

    void followMesh();

    //- Null unless this rank is to write
    OFstream* stream(const word& field);

    //- Publish the results, and if asked write the row
    template<class Type>
    void sample(const word& field, const feFieldOf<Type>& nodal, bool write);

    void sampleAll(bool write);

public:
    TypeName("feProbes");

    feProbes(const word& name, const Time& time, const dictionary& dict);

    bool read(const dictionary& dict) override;

    bool execute() override;
    bool write() override;
};

} // namespace Foam::functionObjects

#endif
