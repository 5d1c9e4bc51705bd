// SPDX-License-Identifier: GPL-3.0-or-later

#include "petscCalls.H"

#include "globalIndex.H"
#include "haloExchange.H"
#include "onMaster.H"

#include <map>
#include <vector>

struct Foam::haloExchange::graph
{
    petsc::sfHandle forest;
    std::map<label, MPI_Datatype> units;

    graph() = default;
    graph(const graph&) = delete;
    void operator=(const graph&) = delete;

    ~graph()
    {
        forest.reset();
        for (auto& [size, type] : units)
        {
            MPI_Type_free(&type);
        }
    }

    //- The MPI type of one node's values
    MPI_Datatype unit(const label nComponents)
    {
        if (nComponents == 1)
        {
            return MPIU_REAL;
        }

        const auto [place, isNew] = units.try_emplace(nComponents);
        if (isNew)
        {
            MPI_Type_contiguous(int(nComponents), MPIU_REAL, &place->second);
            MPI_Type_commit(&place->second);
        }
        return place->second;
    }
};

Foam::haloExchange::haloExchange(
    const label nOwned, const labelUList& globalGhosts)
    : nOwned_(nOwned)
{
    if (!Pstream::parRun() && globalGhosts.empty())
    {
        return;
    }

    const globalIndex ranges(nOwned);
    std::vector<PetscSFNode> owners(globalGhosts.size());
    forAll(globalGhosts, i)
    {
        const label rank = ranges.whichProcID(globalGhosts[i]);
        owners[i].rank = rank;
        owners[i].index = ranges.toLocal(rank, globalGhosts[i]);
    }

    graph_ = std::make_unique<graph>();
    petsc::check(PetscSFCreate(petsc::communicator(), graph_->forest.reset()));
    petsc::check(PetscSFSetGraph(
        graph_->forest,
        nOwned,
        globalGhosts.size(),
        nullptr,
        PETSC_COPY_VALUES,
        owners.data(),
        PETSC_COPY_VALUES));
    petsc::check(PetscSFSetUp(graph_->forest));
}

Foam::haloExchange::~haloExchange() = default;

void Foam::haloExchange::update(
    UList<scalar>& values, const label nComponents, const phase when) const
{
    scalar* owned = values.data();
    update(
        owned,
        owned + std::ptrdiff_t(nComponents) * nOwned_,
        nComponents,
        when);
}

void Foam::haloExchange::update(
    const scalar* owned,
    scalar* ghosts,
    const label nComponents,
    const phase when) const
{
    masterAlone::refuse();
    if (graph_)
    {
        PetscSF forest = graph_->forest;
        MPI_Datatype unit = graph_->unit(nComponents);

        if (when != finish)
        {
            petsc::check(
                PetscSFBcastBegin(forest, unit, owned, ghosts, MPI_REPLACE));
        }
        if (when != start)
        {
            petsc::check(
                PetscSFBcastEnd(forest, unit, owned, ghosts, MPI_REPLACE));
        }
    }
}

void Foam::haloExchange::combine(
    UList<scalar>& values,
    const label nComponents,
    const operation op,
    const phase when) const
{
    scalar* owned = values.data();
    combine(
        owned,
        owned + std::ptrdiff_t(nComponents) * nOwned_,
        nComponents,
        op,
        when);
}

void Foam::haloExchange::combine(
    scalar* owned,
    const scalar* ghosts,
    const label nComponents,
    const operation op,
    const phase when) const
{
    masterAlone::refuse();
    if (graph_)
    {
        PetscSF forest = graph_->forest;
        MPI_Datatype unit = graph_->unit(nComponents);
        MPI_Op how = op == sum ? MPI_SUM : MPI_MAX;

        if (when != finish)
        {
            petsc::check(PetscSFReduceBegin(forest, unit, ghosts, owned, how));
        }
        if (when != start)
        {
            petsc::check(PetscSFReduceEnd(forest, unit, ghosts, owned, how));
        }
    }
}
