// SPDX-License-Identifier: GPL-3.0-or-later

#include "petscCalls.H"

#include "Pstream.H"
#include "onMaster.H"
#include "rankMessages.H"

#include <vector>

namespace Foam
{
namespace
{

bool hasOtherRanks()
{
    masterAlone::refuse();
    return Pstream::parRun();
}

} // namespace
} // namespace Foam

void Foam::sumOverRanks(scalar* values, const label n)
{
    if (hasOtherRanks())
    {
        MPI_Allreduce(
            MPI_IN_PLACE, values, int(n), MPIU_REAL, MPI_SUM, PETSC_COMM_WORLD);
    }
}

void Foam::maxOverRanks(scalar* values, const label n)
{
    if (hasOtherRanks())
    {
        MPI_Allreduce(
            MPI_IN_PLACE, values, int(n), MPIU_REAL, MPI_MAX, PETSC_COMM_WORLD);
    }
}

void Foam::broadcastBytes(void* data, const std::size_t nBytes)
{
    if (hasOtherRanks())
    {
        MPI_Bcast(data, int(nBytes), MPI_BYTE, 0, PETSC_COMM_WORLD);
    }
}

void Foam::broadcastText(std::string& text)
{
    std::uint64_t size = text.size();
    broadcastBytes(&size, sizeof(size));
    text.resize(size);
    broadcastBytes(text.data(), size);
}

std::uint64_t Foam::wordSumOverRanks(std::uint64_t value)
{
    if (hasOtherRanks())
    {
        MPI_Allreduce(
            MPI_IN_PLACE, &value, 1, MPI_UINT64_T, MPI_SUM, PETSC_COMM_WORLD);
    }
    return value;
}

std::uint64_t Foam::wordSumBefore(const std::uint64_t value)
{
    std::uint64_t upToHere = value;
    if (hasOtherRanks())
    {
        MPI_Scan(&value, &upToHere, 1, MPI_UINT64_T, MPI_SUM, PETSC_COMM_WORLD);
    }
    return upToHere - value;
}

std::vector<std::vector<std::uint64_t>> Foam::exchangeWords(
    std::vector<std::vector<std::uint64_t>> lists)
{
    if (!hasOtherRanks())
    {
        return lists;
    }

    const auto n = int(lists.size());
    std::vector<int> sizes(n);
    for (int rank = 0; rank < n; ++rank)
    {
        sizes[rank] = int(lists[rank].size());
    }
    MPI_Alltoall(
        MPI_IN_PLACE, 1, MPI_INT, sizes.data(), 1, MPI_INT, PETSC_COMM_WORLD);

    constexpr int tag = 30522;
    std::vector<std::vector<std::uint64_t>> received(n);
    std::vector<MPI_Request> requests(2 * lists.size(), MPI_REQUEST_NULL);
    for (int rank = 0; rank < n; ++rank)
    {
        received[rank].resize(sizes[rank]);
        if (sizes[rank] > 0)
        {
            MPI_Irecv(
                received[rank].data(),
                sizes[rank],
                MPI_UINT64_T,
                rank,
                tag,
                PETSC_COMM_WORLD,
                &requests[rank]);
        }
        if (!lists[rank].empty())
        {
            MPI_Isend(
                lists[rank].data(),
                int(lists[rank].size()),
                MPI_UINT64_T,
                rank,
                tag,
                PETSC_COMM_WORLD,
                &requests[n + rank]);
        }
    }
    MPI_Waitall(2 * n, requests.data(), MPI_STATUSES_IGNORE);
    return received;
}

void Foam::passToMaster(
    const void* data,
    const std::size_t nBytes,
    const std::function<void(const void*, std::size_t)>& take)
{
    // A piece that is not full ends a rank's bytes
    constexpr int full = 1 << 22;
    constexpr int tag = 30521;
    int size = full;

    if (!Pstream::master())
    {
        for (std::size_t sent = 0; size == full; sent += size)
        {
            size = int(std::min(nBytes - sent, std::size_t(full)));
            const char* piece = static_cast<const char*>(data) + sent;
            MPI_Ssend(piece, size, MPI_BYTE, 0, tag, PETSC_COMM_WORLD);
        }
        return;
    }

    take(data, nBytes);
    std::vector<char> piece(hasOtherRanks() ? full : 0);
    for (int rank = 1; rank < Pstream::nProcs(); rank += size < full ? 1 : 0)
    {
        MPI_Status status;
        MPI_Recv(
            piece.data(), full, MPI_BYTE, rank, tag, PETSC_COMM_WORLD, &status);
        MPI_Get_count(&status, MPI_BYTE, &size);
        take(piece.data(), size);
    }
}
