// SPDX-License-Identifier: GPL-3.0-or-later
//
// The registry of the solution's nodal fields, by the names of their
// counterparts in the cells. Time folders, probes, errors and VTK files walk
// it, so a field that is added here appears in them all.

#ifndef nodalFields_H
#define nodalFields_H

#include "caseFields.H"

#include <functional>
#include <vector>

namespace Foam
{

class nodalFields
{
public:
    //- Where the values in the cells come from at the start
    enum origin
    {
        fromFile,
        derived
    };

    template<class Type>
    struct entry
    {
        volFieldOf<Type>& cells;

        //- The levels of a history change places, so ask again after each step
        std::function<const feFieldOf<Type>&()> values;

        origin from;
    };

private:
    caseFields& case_;
    std::vector<entry<vector>> vectors_;
    std::vector<entry<scalar>> scalars_;

    template<class Visitor>
    void forEach(const Visitor& visit) const
    {
        std::for_each(vectors_.begin(), vectors_.end(), visit);
        std::for_each(scalars_.begin(), scalars_.end(), visit);
    }

public:
    explicit nodalFields(caseFields& fields) : case_(fields)
    {
    }

    void add(const entry<vector>& field)
    {
        vectors_.push_back(field);
    }

    void add(const entry<scalar>& field)
    {
        scalars_.push_back(field);
    }

    //- The vectors first
    wordList names() const;

    //- Null unless there is a field of this name and type
    template<class Type>
    const feFieldOf<Type>* find(const word& name) const
    {
        const feFieldOf<Type>* found = nullptr;
        forEach(
            [&](const auto& field)
            {
                if constexpr (std::is_same_v<
                                  decltype(field),
                                  const entry<Type>&>)
                {
                    found =
                        field.cells.name() == name ? &field.values() : found;
                }
            });
        return found;
    }

    //- The same for either type
    const feField* findAny(const word& name) const;

    //- Bring the values in the cells up to date
    void setCells() const;

    //- Read those again, from the folder of the present time
    void readCells() const;

    //- Bring only those up to date that have no file to be read from
    void setDerivedCells() const;

    //- Write the values at the points. Returns false if this rank could not.
    bool writePoints() const;
};

} // namespace Foam

#endif
