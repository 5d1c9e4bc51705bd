// SPDX-License-Identifier: GPL-3.0-or-later
//
// The case's fvOptions and the zones of constant/porosityProperties, in the
// lists that a stock solver has in its registry. A turbulence model finds its
// own options there, and each of our equations takes those of its field.

#ifndef caseOptions_H
#define caseOptions_H

#include "caseApplication.H"
#include "optionalFile.H"
#include <vector>

namespace Foam
{

class IOporosityModelList;

namespace fv
{
class option;
}

class caseOptions
{
    optionalFile file_;
    optionalFile porosityFile_;
    std::unique_ptr<IOporosityModelList> zones_;
    std::vector<fv::option*> options_;
    //- The fields that have been asked for, and the options that act on them
    wordList solved_;
    wordHashSet taken_;

    void makeZones(const fvMesh& mesh);
    void makeOptions(const fvMesh& mesh);

public:
    caseOptions(const fvMesh& mesh, const caseApplication& application);

    ~caseOptions();

    const dictionary& entries() const
    {
        return file_;
    }

    const dictionary& porosityEntries() const
    {
        return porosityFile_;
    }

    //- Null if there is none
    IOporosityModelList* zones() const;

    bool any() const
    {
        return !options_.empty() || zones() != nullptr;
    }

    //- The options that act on a field
    std::vector<fv::option*> take(const word& field);

    //- Stop at an option that no equation has taken, nor a model with some
    //  fields
    void checkAllAct(const wordList& ofModel);
};

} // namespace Foam

#endif
