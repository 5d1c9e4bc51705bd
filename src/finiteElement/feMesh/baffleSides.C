// SPDX-License-Identifier: GPL-3.0-or-later

#include "baffleSides.H"

#include "rankMessages.H"
#include "syncTools.H"

#include <map>
#include <numeric>

namespace Foam
{
namespace
{

//- The points of the boundary faces that have a twin on any rank: among the
//  cyclic faces, or among the others
boolList findBafflePoints(
    const polyMesh& mesh, const meshVertices& vertices, const bool cyclic)
{
    // Its two least points and the sum of all tell a face. That key goes to the
    // rank of the least.
    constexpr std::size_t keySize = 3;
    using words = std::vector<std::uint64_t>;
    std::vector<words> keys(Pstream::nProcs());
    std::vector<std::vector<label>> faces(keys.size());

    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const bool bounds = patch.coupled() == cyclic && !joinsRanks(patch)
            && patch.type() != "empty" && patch.type() != "wedge";
        for (label i = 0; bounds && i < patch.size(); ++i)
        {
            words key;
            for (const label pointi : patch[i])
            {
                key.push_back(vertices.original(pointi));
            }
            std::sort(key.begin(), key.end());
            const std::uint64_t total =
                std::accumulate(key.begin(), key.end(), std::uint64_t(0));

            const std::size_t rank = key[0] % keys.size();
            keys[rank].insert(keys[rank].end(), {key[0], key[1], total});
            faces[rank].push_back(patch.start() + i);
        }
    }

    keys = exchangeWords(std::move(keys));
    const auto keyAt = [](const words& list, const std::size_t i) {
        return std::array{list[i], list[i + 1], list[i + 2]};
    };
    std::map<std::array<std::uint64_t, keySize>, std::uint64_t> seen;
    for (const words& list : keys)
    {
        for (std::size_t i = 0; i < list.size(); i += keySize)
        {
            ++seen[keyAt(list, i)];
        }
    }
    std::vector<words> counts(keys.size());
    for (std::size_t rank = 0; rank < keys.size(); ++rank)
    {
        for (std::size_t i = 0; i < keys[rank].size(); i += keySize)
        {
            counts[rank].push_back(seen[keyAt(keys[rank], i)]);
        }
    }
    counts = exchangeWords(std::move(counts));

    boolList marked(mesh.nPoints(), false);
    for (std::size_t rank = 0; rank < faces.size(); ++rank)
    {
        for (std::size_t i = 0; i < faces[rank].size(); ++i)
        {
            if (counts[rank][i] > 1)
            {
                UIndirectList<bool>(marked, mesh.faces()[faces[rank][i]]) =
                    true;
            }
        }
    }
    return marked;
}

} // namespace
} // namespace Foam

Foam::baffleSides::baffleSides(
    const polyMesh& mesh, meshVertices& vertices, const bool cyclic)
    : mesh_(mesh)
{
    boolList marked = findBafflePoints(mesh, vertices, cyclic);
    if (!onAnyRank(marked.found(true)))
    {
        return;
    }
    syncTools::syncPointList(mesh, marked, orEqOp<bool>(), false);

    DynamicList<label> cells;
    for (const label pointi : findIndices(marked, true))
    {
        starts_.insert(pointi, cells.size());
        for (const label celli : mesh.pointCells()[pointi])
        {
            cells.append(vertices.original(vertices.ofCell(celli)));
        }
    }
    sides_.transfer(cells);
    numbers_ = identity(sides_.size(), vertices.addNumbers(sides_.size()));

    takeLeastInGroups(numbers_);
    takeLeastInGroups(sides_);
}

Foam::label Foam::baffleSides::indexOf(
    const label celli, const label vertex) const
{
    const label start = starts_.empty() ? -1 : starts_.lookup(vertex, -1);
    return start < 0 ? -1 : start + mesh_.pointCells()[vertex].find(celli);
}

void Foam::baffleSides::takeLeastInGroups(labelList& values) const
{
    const labelList& owner = mesh_.faceOwner();
    labelList before;
    do
    {
        before = values;
        forAllConstIters(starts_, start)
        {
            for (const label facei : mesh_.pointFaces()[start.key()])
            {
                if (mesh_.isInternalFace(facei))
                {
                    label& a = values[indexOf(owner[facei], start.key())];
                    label& b = values[indexOf(
                        mesh_.faceNeighbour()[facei], start.key())];
                    a = b = min(a, b);
                }
            }
        }
        takeLeastOverRanks(
            mesh_,
            values,
            [&](const label facei, const label vertex)
            { return indexOf(owner[facei], vertex); });
    } while (onAnyRank(before != values));
}
