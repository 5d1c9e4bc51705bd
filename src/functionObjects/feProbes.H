// SPDX-License-Identifier: GPL-3.0-or-later
//
// U and p at some points, from the element polynomials, in the format of the
// stock probes.
//
//   keyword             default  meaning
//   fields                       U, p or both
//   probeLocations               the points
//   includeOutOfBounds  true     keep a column for a point outside the mesh

#ifndef feProbes_H
#define feProbes_H

#include "feFunctionObject.H"

namespace Foam::functionObjects
{

class feProbes : public feFunctionObject
{
    struct probe
    {
        label number;
        point position;
        bool found;

        //- -1 on the ranks that do not hold the point
        label element;

        //- The shape functions of velocity and pressure at the point
        scalarList shapes[2];
    };

    std::vector<probe> probes_;
    wordRes fields_;
    std::map<word, std::unique_ptr<OFstream>> streams_;

    OFstream& stream(const word& field);

    template<class Type>
    void writeField(const word& field, const feFieldOf<Type>& nodal);

public:
    TypeName("feProbes");

    feProbes(const word& name, const Time& time, const dictionary& dict);

    bool read(const dictionary& dict) override;

    bool execute() override
    {
        return true;
    }

    bool write() override;
};

} // namespace Foam::functionObjects

#endif
