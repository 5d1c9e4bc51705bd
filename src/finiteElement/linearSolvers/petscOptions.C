// SPDX-License-Identifier: GPL-3.0-or-later

#include "petscOptions.H"

#include "error.H"

Foam::petscOptions::petscOptions(const std::string& line)
{
    petsc::check(PetscOptionsCreate(options_.reset()));
    petsc::check(PetscOptionsInsertString(options_, line.c_str()));
}

Foam::scalar Foam::petscOptions::number(const char* name, scalar fallback) const
{
    petsc::check(
        PetscOptionsGetReal(options_, nullptr, name, &fallback, nullptr));
    return fallback;
}

void Foam::petscOptions::warnOfUnused() const
{
    for (const char* name : {"-ksp_max_it", "-ksp_atol"})
    {
        PetscBool given = PETSC_FALSE;
        petsc::check(PetscOptionsHasName(options_, nullptr, name, &given));
        if (given == PETSC_TRUE)
        {
            WarningInFunction
                << "The option " << &name[1] << " is not used: give tolerance,"
                << " relTol and maxIter beside petsc in system/fvSolution."
                << endl;
        }
    }

    PetscInt n = 0;
    char** names = nullptr;
    char** values = nullptr;
    petsc::check(PetscOptionsLeftGet(options_, &n, &names, &values));
    for (PetscInt i = 0; i < n; ++i)
    {
        WarningInFunction << "PETSc has not used the option " << names[i]
                          << ": check it in system/fvSolution." << endl;
    }
    petsc::check(PetscOptionsLeftRestore(options_, &n, &names, &values));
}
