// SPDX-License-Identifier: GPL-3.0-or-later

#include "petscCalls.H"

#include "Pstream.H"
#include "rankMessages.H"

#include <vector>

void Foam::sumOverRanks(scalar* values, const label n)
{
    if (Pstream::parRun())
    {
        MPI_Allreduce(
            MPI_IN_PLACE, values, int(n), MPIU_REAL, MPI_SUM, PETSC_COMM_WORLD);
    }
}

void Foam::maxOverRanks(scalar* values, const label n)
{
    if (Pstream::parRun())
    {
        MPI_Allreduce(
            MPI_IN_PLACE, values, int(n), MPIU_REAL, MPI_MAX, PETSC_COMM_WORLD);
    }
}

void Foam::broadcastBytes(void* data, const std::size_t nBytes)
{
    if (Pstream::parRun())
    {
        MPI_Bcast(data, int(nBytes), MPI_BYTE, 0, PETSC_COMM_WORLD);
    }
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
    std::vector<char> piece(Pstream::parRun() ? full : 0);
    for (int rank = 1; rank < Pstream::nProcs(); rank += size < full ? 1 : 0)
    {
        MPI_Status status;
        MPI_Recv(
            piece.data(), full, MPI_BYTE, rank, tag, PETSC_COMM_WORLD, &status);
        MPI_Get_count(&status, MPI_BYTE, &size);
        take(piece.data(), size);
    }
}
