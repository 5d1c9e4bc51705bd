// SPDX-License-Identifier: GPL-3.0-or-later
//
// The fvOptions for U and the zones of constant/porosityProperties, as a force
// and a drag in each cell.
//
// OpenFOAM evaluates them, from the cell averages of an extrapolated velocity.
// A porous drag is kept as a tensor, so that all of it is implicit.

#ifndef cellSources_H
#define cellSources_H

#include "caseDictionaries.H"
#include "volFields.H"

#include <optional>
#include <vector>

namespace Foam
{

class porosityModel;

namespace fv
{
class option;
}

class cellSources
{
    struct source
    {
        std::unique_ptr<fv::option> option;

        //- The option's own; null unless it is a porosity
        porosityModel* porosity;
    };

    const volVectorField& U_;
    optionalFile file_;
    optionalFile porosityFile_;
    std::vector<source> sources_;
    std::vector<std::unique_ptr<porosityModel>> zones_;
    std::unique_ptr<fv::option> meanOption_;

    //- The last step in which coded sources were tried on their other parts
    label triedAt_ = labelMin;

    //- A porosityModel stands in the registry under its name
    void checkNameIsFree(const word& name, const dictionary& dict) const;

    void add(const word& name, const dictionary& dict);

public:
    //- What a meanVelocityForce asks for
    struct meanVelocity
    {
        vector target;
        labelList cells;
    };

    //- With heat, the fvOptions for scalars are left to T
    cellSources(const volVectorField& U, bool heat, const wordList& ofModel);
    ~cellSources();

    const dictionary& entries() const
    {
        return file_;
    }

    const dictionary& porosityEntries() const
    {
        return porosityFile_;
    }

    //- True if there is any but a meanVelocityForce
    bool any() const
    {
        return !sources_.empty() || !zones_.empty();
    }

    bool anyPorous() const;

    std::optional<meanVelocity> mean() const;

    //- The source is force - drag & U
    void evaluate(vectorField& force, tensorField& drag);
};

} // namespace Foam

#endif
