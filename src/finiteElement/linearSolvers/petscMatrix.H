// SPDX-License-Identifier: GPL-3.0-or-later
//
// An operator as a PETSc matrix. A constrained unknown or direction keeps only
// its diagonal, and so does a hanging node.

#ifndef petscMatrix_H
#define petscMatrix_H

#include "petscCalls.H"

#include "condensedGroup.H"
#include "feConstraints.H"
#include "matrixSource.H"

#include <vector>

namespace Foam
{

class petscMatrix : private matrixAssembler
{
    const matrixSource& A_;
    const feConstraints& constraints_;
    petsc::matHandle mat_;
    petsc::matHandle fixedColumns_;

    condensedGroup group_;

    //- The global numbers of the nodes and then of the masters, and the same
    //  with -1 for those that are constrained
    labelList numbers_;
    std::vector<PetscInt> rows_;
    std::vector<PetscInt> someRows_;
    std::vector<PetscInt> someFixed_;

    //- What gives a node's vector from its unknowns, if not the identity
    Map<tensor> transforms_;
    std::vector<scalar> transformed_;

    //- That of the first component, with the constrained nodes in it; partial
    scalarField* diagonal_ = nullptr;

    void preallocate();

    //- The element matrix in terms of the unknowns
    const scalar* transform(const labelUList& nodes, const scalar* entries);

    void add(const labelUList& nodes, const scalar* entries) override;
    void addBlock(label node, const tensor& block);

public:
    petscMatrix(
        const matrixSource& A,
        const feConstraints& constraints,
        bool symmetric,
        bool blocked = false);

    //- Take the operator's present coefficients
    void assemble();

    Mat mat() const
    {
        return mat_;
    }

    //- For a symmetric scalar operator: what the fixed nodes add to the others
    Mat fixedColumns() const
    {
        return fixedColumns_;
    }
};

} // namespace Foam

#endif
