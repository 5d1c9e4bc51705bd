// SPDX-License-Identifier: GPL-3.0-or-later
//
// Starts and ends PETSc. Make one straight after argList, so that it outlives
// every space and solver, and ends before OpenFOAM ends MPI.

#ifndef petscSession_H
#define petscSession_H

namespace Foam
{

class petscSession
{
    bool started_ = false;

public:
    petscSession();
    ~petscSession();

    petscSession(const petscSession&) = delete;
    void operator=(const petscSession&) = delete;
};

} // namespace Foam

#endif
