// SPDX-License-Identifier: GPL-3.0-or-later
//
// Options for one of PETSc's solvers, kept apart from those of all others.

#ifndef petscOptions_H
#define petscOptions_H

#include "petscCalls.H"

#include <string>

namespace Foam
{

class petscOptions
{
    petsc::optionsHandle options_;

public:
    //- PETSc reads these options while such an object lives
    struct scope
    {
        explicit scope(const petscOptions& own)
        {
            petsc::check(PetscOptionsPush(own.options_));
        }

        ~scope()
        {
            static_cast<void>(PetscOptionsPop());
        }

        scope(const scope&) = delete;
        void operator=(const scope&) = delete;
    };

    //- As on a command line
    explicit petscOptions(const std::string& line);

    scalar number(const char* name, scalar fallback) const;

    //- Of those that PETSc has not read, or that the solver sets itself
    void warnOfUnused() const;
};

} // namespace Foam

#endif
