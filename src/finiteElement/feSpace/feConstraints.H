// SPDX-License-Identifier: GPL-3.0-or-later
//
// The unknowns that a linear solve leaves at their given values.

#ifndef feConstraints_H
#define feConstraints_H

#include "feField.H"

namespace Foam
{

class feConstraints
{
    labelList nodes_;

public:
    //- No constraints
    feConstraints() = default;

    //- Fix some nodes. Each rank that has such a node must name it.
    explicit feConstraints(const labelUList& nodes) : nodes_(nodes)
    {
    }

    const labelList& nodes() const
    {
        return nodes_;
    }

    //- Set the constrained unknowns to one value
    void fill(feField& field, const scalar value) const
    {
        for (const label node : nodes_)
        {
            std::fill_n(field.at(node), field.nComponents(), value);
        }
    }

    //- Set the constrained unknowns to those of another field
    void copy(const feField& from, feField& to) const
    {
        for (const label node : nodes_)
        {
            std::copy_n(from.at(node), from.nComponents(), to.at(node));
        }
    }
};

} // namespace Foam

#endif
