// SPDX-License-Identifier: GPL-3.0-or-later
//
// PETSc's headers, and what each source that calls it needs. Include this
// before any header of OpenFOAM, and only under linearSolvers.

#ifndef petscCalls_H
#define petscCalls_H

#include <petscksp.h>
#include <petscsf.h>

#include "label.H"
#include "scalar.H"

#include <type_traits>

#if PETSC_VERSION_LT(3, 15, 0)
#error "PETSc 3.15 or later is needed: point PETSC_DIR to one"
#endif

static_assert(
    std::is_same_v<PetscScalar, Foam::scalar>,
    "PETSc must be built for real numbers of OpenFOAM's precision");

static_assert(
    sizeof(PetscInt) >= sizeof(Foam::label),
    "OpenFOAM has 64-bit labels: build PETSc --with-64-bit-indices");

namespace Foam::petsc
{

//- PETSC_SUCCESS, which releases before 3.19 lack
constexpr PetscErrorCode success{};

//- The ranks of this run
MPI_Comm communicator();

[[noreturn]] void fail();

//- Turn a failed call into OpenFOAM's fatal error
inline void check(const PetscErrorCode code)
{
    if (code != success)
    {
        fail();
    }
}

//- Call work(source, target) with the values of two vectors
template<class Work>
PetscErrorCode withArrays(Vec in, Vec out, const Work& work)
{
    const PetscScalar* source = nullptr;
    PetscScalar* target = nullptr;
    check(VecGetArrayRead(in, &source));
    check(VecGetArrayWrite(out, &target));
    work(source, target);
    check(VecRestoreArrayRead(in, &source));
    return VecRestoreArrayWrite(out, &target);
}

//- Owns a PETSc object
template<class Object, PetscErrorCode (*Destroy)(Object*)>
class handle
{
    Object object_ = nullptr;

public:
    handle() = default;
    handle(const handle&) = delete;
    void operator=(const handle&) = delete;

    ~handle()
    {
        reset();
    }

    //- Destroy the object. Returns the place for a new one.
    Object* reset()
    {
        static_cast<void>(Destroy(&object_));
        return &object_;
    }

    // NOLINTNEXTLINE(google-explicit-constructor)
    operator Object() const
    {
        return object_;
    }
};

using matHandle = handle<Mat, MatDestroy>;
using vecHandle = handle<Vec, VecDestroy>;
using kspHandle = handle<KSP, KSPDestroy>;
using pcHandle = handle<PC, PCDestroy>;
using optionsHandle = handle<PetscOptions, PetscOptionsDestroy>;
using sfHandle = handle<PetscSF, PetscSFDestroy>;

} // namespace Foam::petsc

#endif
