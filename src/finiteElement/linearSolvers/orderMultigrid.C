// SPDX-License-Identifier: GPL-3.0-or-later

#include "orderMultigrid.H"

#include "bitSet.H"
#include "jacobianKernel.H"

namespace Foam
{
namespace
{

//- Call visit(node, vertices, shares) once for each node of a space, with the
//  linear functions of one of its elements there
template<class Visitor>
void forNodesAmongVertices(
    const feSpace& fine, const feSpace& linear, const Visitor& visit)
{
    bitSet done(fine.nNodes());
    List<scalarList> tables[referenceCell::nShapes];

    for (const label e : fine.mesh().sweep())
    {
        List<scalarList>& shares = tables[fine.mesh().reference(e).shape];
        for (label i = shares.size(); i < fine.nodes(e).size(); ++i)
        {
            shares.append(scalarList());
            for (const lagrangeElement::sample& shape :
                 linear.element(e).at(fine.element(e).nodePosition(i)))
            {
                shares[i].append(shape.value);
            }
        }

        forAll(shares, i)
        {
            if (done.set(fine.nodes(e)[i]))
            {
                visit(fine.nodes(e)[i], linear.nodes(e), shares[i]);
            }
        }
    }
}

//- The vertex nearest to each fixed node. A closed domain has one such node,
//  which need not be a vertex itself.
labelList fixedVertices(
    const feSpace& fine, const feConstraints& fixed, const feSpace& linear)
{
    const bitSet isFixed(fine.nNodes(), fixed.nodes());
    feScalarField marks(linear);
    forNodesAmongVertices(
        fine,
        linear,
        [&](const label node,
            const labelUList& vertices,
            const scalarList& shares)
        {
            if (isFixed.test(node))
            {
                marks[vertices[findMax(shares)]] = 1;
            }
        });
    marks.maxShares();
    return findIndices<scalarField>(marks, 1);
}

} // namespace
} // namespace Foam

Foam::orderMultigrid::orderMultigrid(
    const linearOperator& A, const feConstraints& fixed, PC pc)
    : linear_(A.space().mesh(), 1), forms_(A, linear_),
      constraints_(fixedVertices(A.space(), fixed, linear_)),
      matrix_(forms_, constraints_, true)
{
    findInterpolation(A.space(), fixed);

    KSP coarse = nullptr;
    petsc::check(PCSetType(pc, PCMG));
    petsc::check(PCMGSetLevels(pc, 2, nullptr));
    petsc::check(PCMGSetInterpolation(pc, 1, interpolation_));
    petsc::check(PCMGGetCoarseSolve(pc, &coarse));
    petsc::check(KSPSetOperators(coarse, matrix_.mat(), matrix_.mat()));
}

void Foam::orderMultigrid::findInterpolation(
    const feSpace& fine, const feConstraints& fixed)
{
    // A vertex that hangs brings up to four masters
    const PetscInt most =
        fe::jacobianKernel::maxVertices * (fine.hanging().any() ? 4 : 1);
    petsc::check(MatCreateAIJ(
        petsc::communicator(),
        fine.nOwned(),
        linear_.nOwned(),
        PETSC_DECIDE,
        PETSC_DECIDE,
        most,
        nullptr,
        most,
        nullptr,
        interpolation_.reset()));

    const bitSet noRow(fine.nNodes(), fixed.nodes());
    const hangingNodes& hanging = linear_.hanging();
    scalarField noColumn(linear_.nNodes(), Zero);
    UIndirectList<scalar>(noColumn, constraints_.nodes()) = 1;
    const scalarField noMaster(hanging.atMasters(noColumn, 1));

    forNodesAmongVertices(
        fine,
        linear_,
        [&](const label node,
            const labelUList& vertices,
            const scalarList& shares)
        {
            if (node >= fine.nOwned() || noRow.test(node)
                || fine.hanging().hangs(node))
            {
                return;
            }

            const auto add = [&](const label column, const scalar share)
            {
                if (share > ROOTSMALL)
                {
                    petsc::check(MatSetValue(
                        interpolation_,
                        fine.globalNodes()[node],
                        column,
                        share,
                        ADD_VALUES));
                }
            };
            forAll(vertices, j)
            {
                if (!hanging.hangs(vertices[j]))
                {
                    add(linear_.globalNodes()[vertices[j]],
                        (1 - noColumn[vertices[j]]) * shares[j]);
                    continue;
                }
                for (const hangingNodes::link& l : hanging.links(vertices[j]))
                {
                    add(hanging.masters()[l.master],
                        (1 - noMaster[l.master]) * l.weight * shares[j]);
                }
            }
        });

    petsc::check(MatAssemblyBegin(interpolation_, MAT_FINAL_ASSEMBLY));
    petsc::check(MatAssemblyEnd(interpolation_, MAT_FINAL_ASSEMBLY));
}
