// SPDX-License-Identifier: GPL-3.0-or-later
//
// Anything that a sparse matrix over the nodes of a space can be assembled
// from.

#ifndef matrixSource_H
#define matrixSource_H

#include "feField.H"

#include <functional>

namespace Foam
{

//- Takes the matrices of elements, or of other groups of nodes
class matrixAssembler
{
public:
    virtual ~matrixAssembler() = default;

    //- False if the matrix of an element need not be found
    virtual bool wants(label /*element*/) const
    {
        return true;
    }

    //- Add a matrix, given row by row, with a node's components side by side
    virtual void add(const labelUList& nodes, const scalar* entries) = 0;
};

class matrixSource
{
    const feSpace& space_;
    label nComponents_;

public:
    using groupVisitor = std::function<void(const labelUList& nodes)>;

    matrixSource(const feSpace& space, const label nComponents)
        : space_(space), nComponents_(nComponents)
    {
    }

    virtual ~matrixSource() = default;

    const feSpace& space() const
    {
        return space_;
    }

    label nComponents() const
    {
        return nComponents_;
    }

    //- A field of zeros that the matrix can act on
    feField makeField() const
    {
        return {space_, nComponents_, nComponents_ > 1};
    }

    //- The groups within which the matrix joins nodes: by default, the elements
    virtual void visitGroups(const groupVisitor& visit) const
    {
        for (const label element : space_.mesh().sweep())
        {
            visit(space_.nodes(element));
        }
    }

    virtual void addMatrix(matrixAssembler& matrix) const = 0;
};

} // namespace Foam

#endif
