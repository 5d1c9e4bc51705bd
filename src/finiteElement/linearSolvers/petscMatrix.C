// SPDX-License-Identifier: GPL-3.0-or-later

#include "petscMatrix.H"

#include <numeric>
#include <utility>

namespace Foam
{
namespace
{

//- From values at the nodes and then at the masters
feField sumsAtOwners(
    const feSpace& space, const label nComponents, const scalarField& values)
{
    feField sums(space, nComponents);
    std::copy_n(values.begin(), sums.size(), sums.begin());
    sums.sumToOwners();
    space.hanging().addToMasters(
        SubList<scalar>(values, values.size() - sums.size(), sums.size()),
        sums,
        nComponents);
    return sums;
}

//- For each node, a bound on its neighbours on its owner and on other ranks
feField countNeighbours(const matrixSource& A)
{
    const feSpace& space = A.space();

    // The nodes of all groups, and the groups of each node, as ranges of a list
    DynamicList<label> members;
    DynamicList<label> groupStarts(1, label(0));
    condensedGroup condensed(space);
    A.visitGroups(
        [&](const labelUList& nodes)
        {
            members.append(condensed(nodes));
            groupStarts.append(members.size());
        });
    const auto nodesOf = [&](const label group)
    {
        const label start = groupStarts[group];
        return SubList<label>(members, groupStarts[group + 1] - start, start);
    };

    const label nNodes = space.nNodes() + space.hanging().masters().size();
    labelList starts(nNodes + 1, Zero);
    for (const label node : members)
    {
        ++starts[node];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    labelList groups(starts.last());
    for (label group = 0; group + 1 < groupStarts.size(); ++group)
    {
        for (const label node : nodesOf(group))
        {
            groups[--starts[node]] = group;
        }
    }

    scalarField found(2 * nNodes, Zero);
    labelList seenBy(nNodes, -1);
    forAll(seenBy, node)
    {
        for (label i = starts[node]; i < starts[node + 1]; ++i)
        {
            for (const label other : nodesOf(groups[i]))
            {
                if (std::exchange(seenBy[other], node) != node)
                {
                    // A ghost may belong to any rank, this one too
                    const bool ghost = node >= space.nOwned();
                    const bool otherGhost = other >= space.nOwned();
                    found[2 * node] += 1;
                    found[2 * node + 1] += ghost || otherGhost;
                }
            }
        }
    }
    return sumsAtOwners(space, 2, found);
}

//- Positive at the nodes that share an element with a node that has no row
feField besideFixed(const feSpace& space, const std::vector<PetscInt>& rows)
{
    scalarField found(label(rows.size()), Zero);
    condensedGroup condensed(space);
    for (label e = 0; e < space.mesh().nElements(); ++e)
    {
        const SubList<label> own = space.nodes(e);
        const labelUList& nodes = condensed(own);
        if (std::any_of(
                nodes.begin(),
                nodes.end(),
                [&](const label node) { return rows[node] < 0; }))
        {
            UIndirectList<scalar>(found, nodes) = 1;
        }
    }
    return sumsAtOwners(space, 1, found);
}

} // namespace
} // namespace Foam

Foam::petscMatrix::petscMatrix(
    const matrixSource& A,
    const feConstraints& constraints,
    const bool symmetric,
    const bool blocked)
    : A_(A), constraints_(constraints), group_(A.space()),
      numbers_(A.space().globalNodes())
{
    const hangingNodes& hanging = A.space().hanging();
    scalarField fixed(numbers_.size(), Zero);
    UIndirectList<scalar>(fixed, constraints.nodes()) = 1;
    fixed.append(hanging.atMasters(fixed, 1));
    numbers_.append(hanging.masters());
    forAll(numbers_, node)
    {
        rows_.push_back(fixed[node] > 0 ? -1 : numbers_[node]);
    }

    const PetscInt n = A.nComponents() * A.space().nOwned();
    const auto create = [&](petsc::matHandle& matrix)
    {
        petsc::check(MatCreate(petsc::communicator(), matrix.reset()));
        petsc::check(MatSetSizes(matrix, n, n, PETSC_DECIDE, PETSC_DECIDE));
        petsc::check(MatSetType(
            matrix, blocked && A.nComponents() > 1 ? MATBAIJ : MATAIJ));
        petsc::check(MatSetBlockSize(matrix, A.nComponents()));
    };

    create(mat_);
    if (symmetric && A.nComponents() == 1)
    {
        create(fixedColumns_);
    }
    preallocate();

    if (symmetric)
    {
        petsc::check(MatSetOption(mat_, MAT_SPD, PETSC_TRUE));
        petsc::check(MatSetOption(mat_, MAT_SYMMETRY_ETERNAL, PETSC_TRUE));
    }
}

void Foam::petscMatrix::preallocate()
{
    const feSpace& space = A_.space();
    const feField counts = countNeighbours(A_);

    std::vector<PetscInt> own(space.nOwned() + 1);
    std::vector<PetscInt> others(space.nOwned() + 1);
    for (label node = 0; node < space.nOwned(); ++node)
    {
        own[node] =
            std::clamp(label(counts.at(node)[0]), label(1), space.nOwned());
        others[node] =
            min(label(counts.at(node)[1]), space.nGlobal() - space.nOwned());
    }
    petsc::check(MatXAIJSetPreallocation(
        mat_, A_.nComponents(), own.data(), others.data(), nullptr, nullptr));

    if (fixedColumns_ != nullptr)
    {
        const feField beside = besideFixed(space, rows_);
        for (label node = 0; node < space.nOwned(); ++node)
        {
            own[node] *= PetscInt(beside[node] > 0);
            others[node] *= PetscInt(beside[node] > 0);
        }
        petsc::check(MatXAIJSetPreallocation(
            fixedColumns_, 1, own.data(), others.data(), nullptr, nullptr));
    }
}

const Foam::scalar* Foam::petscMatrix::transform(
    const labelUList& nodes, const scalar* entries)
{
    const label nc = A_.nComponents();
    const label n = nc * nodes.size();

    forAll(nodes, i)
    {
        const auto found = transforms_.cfind(nodes[i]);
        if (!found.found())
        {
            continue;
        }
        if (entries != transformed_.data())
        {
            transformed_.assign(entries, entries + n * n);
            entries = transformed_.data();
        }

        // First the node's rows, then its columns
        for (const auto& [along, across] : {std::pair(label(1), n), {n, 1}})
        {
            for (label k = 0; k < n; ++k)
            {
                scalar* first = &transformed_[k * along + nc * i * across];
                vector v(Zero);
                for (label c = 0; c < nc; ++c)
                {
                    v[c] = first[c * across];
                }
                v = v & *found;
                for (label c = 0; c < nc; ++c)
                {
                    first[c * across] = v[c];
                }
            }
        }
    }
    return entries;
}

void Foam::petscMatrix::add(const labelUList& given, const scalar* entries)
{
    const label nc = A_.nComponents();
    forAll(given, i)
    {
        (*diagonal_)[given[i]] += entries[nc * i * (nc * given.size() + 1)];
    }

    const labelUList& nodes = group_(given);
    entries = group_.matrix(entries, nc);
    someRows_.clear();
    someFixed_.clear();
    for (const label node : nodes)
    {
        someRows_.push_back(rows_[node]);
        someFixed_.push_back(rows_[node] < 0 ? numbers_[node] : -1);
    }

    if (fixedColumns_ != nullptr)
    {
        petsc::check(MatSetValues(
            fixedColumns_,
            nodes.size(),
            someRows_.data(),
            nodes.size(),
            someFixed_.data(),
            entries,
            ADD_VALUES));
    }
    petsc::check(MatSetValuesBlocked(
        mat_,
        nodes.size(),
        someRows_.data(),
        nodes.size(),
        someRows_.data(),
        transform(nodes, entries),
        ADD_VALUES));
}

void Foam::petscMatrix::addBlock(const label node, const tensor& block)
{
    const label nc = A_.nComponents();
    const PetscInt first = PetscInt(nc) * A_.space().globalNodes()[node];
    for (label i = 0; i < nc * nc; ++i)
    {
        petsc::check(MatSetValue(
            mat_,
            first + i / nc,
            first + i % nc,
            block(i / nc, i % nc),
            ADD_VALUES));
    }
}

void Foam::petscMatrix::assemble()
{
    const label nOwned = A_.space().nOwned();
    const Mat matrices[] = {mat_, fixedColumns_};
    for (Mat matrix : matrices)
    {
        petsc::check(
            matrix != nullptr ? MatZeroEntries(matrix) : petsc::success);
    }

    if (A_.nComponents() > 1)
    {
        transforms_ = constraints_.transforms(A_.space());
    }

    feScalarField diagonal(A_.space());
    diagonal_ = &diagonal;
    A_.addMatrix(*this);
    diagonal_ = nullptr;
    diagonal.sumToOwners();

    const auto addDiagonal = [&](const label node, const tensor& directions)
    {
        if (node < nOwned)
        {
            addBlock(node, mag(diagonal[node]) * directions);
        }
    };

    for (const labelList* nodes :
         {&constraints_.nodes(), &A_.space().hanging().nodes()})
    {
        for (const label node : *nodes)
        {
            addDiagonal(node, tensor::I);
        }
    }
    forAll(constraints_.slidingNodes(), i)
    {
        addDiagonal(
            constraints_.slidingNodes()[i],
            tensor::I - constraints_.projectors()[i]);
    }

    for (Mat matrix : matrices)
    {
        if (matrix != nullptr)
        {
            petsc::check(MatAssemblyBegin(matrix, MAT_FINAL_ASSEMBLY));
            petsc::check(MatAssemblyEnd(matrix, MAT_FINAL_ASSEMBLY));
        }
    }
}
