// SPDX-License-Identifier: GPL-3.0-or-later
//
// The solver that a case was written for: the application in its controlDict.
// That decides which controls of the step and of the linear solvers count.
// Under any name but those of the stock solvers, all of them do.

#ifndef caseApplication_H
#define caseApplication_H

#include "casePhysics.H"

namespace Foam
{

class caseApplication
{
    word name_;

    //- PISO, PIMPLE or SIMPLE; empty unless it is a stock solver
    word algorithm_;

public:
    explicit caseApplication(const Time& time);

    //- The dictionary of fvSolution that it reads
    const word& algorithm() const
    {
        return algorithm_;
    }

    bool solvesHeat() const
    {
        return !algorithm_.empty() && name_.rfind("buoyant", 0) == 0;
    }

    bool knowsTurbulence() const
    {
        return name_ != "icoFoam" && name_ != "nonNewtonianIcoFoam";
    }

    bool isIcoFoam() const
    {
        return name_ == "icoFoam";
    }

    //- True if it keeps a list of MRF zones, or one of porous zones
    bool hasFrameZones() const
    {
        return knowsTurbulence() && name_.rfind("SRF", 0) != 0;
    }

    bool hasPorousZones() const
    {
        return name_ == "porousSimpleFoam";
    }

    bool readsDynamicMesh() const
    {
        return algorithm_.empty() || name_ == "pimpleFoam";
    }

    bool readsAdjustTimeStep() const
    {
        return algorithm_.empty() || algorithm_ == "PIMPLE";
    }

    //- True if the case is steady whatever its ddt(U) says
    bool leavesTimeScheme(const fvMesh& mesh) const;

    bool readsFinalSolver(const word& field) const
    {
        return readsAdjustTimeStep() || (algorithm_ == "PISO" && field == "p");
    }

    //- Name the entries that are left aside, and how to have them count
    void printLeftAside(
        const fvMesh& mesh, const casePhysics& physics, Ostream& os) const;
};

bool isOwnFunctionObject(const word& type);

//- True if controlDict has a function object whose type matches a pattern
bool hasFunctionObject(const Time& time, const char* types);

//- Those of constant/dynamicMeshDict, if there is one
dictionary motionEntries(const Time& time);

//- The dynamicFvMesh among those; empty if the mesh is to stay
word meshMotionOf(const Time& time);

//- True if there is one, and the case's solver reads it
bool meshMoves(const Time& time);

//- Load what the stock solvers link, if a function object may need it
void loadStockLibraries(const Time& time);

} // namespace Foam

#endif
