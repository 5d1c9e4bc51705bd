// SPDX-License-Identifier: GPL-3.0-or-later
//
// Takes over OpenFOAM's motion solvers for bodies that the flow moves. They
// still move the mesh and write the bodies' state, but they leave their own
// forces aside and get one of our freeBodies as their integrator.

#include "motionSolver.H"

namespace Foam
{
namespace
{

void checkBody(const dictionary& body)
{
    if (body.getOrDefault<scalar>("mass", 1) <= 0 && body.found("patches"))
    {
        FatalIOErrorInFunction(body)
            << "The body has no mass: give a positive one."
            << exit(FatalIOError);
    }
    if (body.getOrDefault<scalar>("outerDistance", GREAT)
        <= body.getOrDefault<scalar>("innerDistance", 0))
    {
        FatalIOErrorInFunction(body)
            << "The mesh could not follow the body." << nl
            << "Give an outerDistance above the innerDistance."
            << exit(FatalIOError);
    }
}

void handOver(dictionary& coeffs)
{
    // That asks for no force of the fluid at all
    if (coeffs.getOrDefault("test", false))
    {
        FatalIOErrorInFunction(coeffs)
            << "test is not supported: it leaves the forces of the fluid out."
            << nl << "Remove it." << exit(FatalIOError);
    }
    if (coeffs.getOrDefault("updateConstraints", false))
    {
        FatalIOErrorInFunction(coeffs)
            << "updateConstraints is not supported." << nl << "Remove it."
            << exit(FatalIOError);
    }
    if (coeffs.getOrDefault<word>("rho", "rho") != "rhoInf"
        || coeffs.get<scalar>("rhoInf") <= 0)
    {
        FatalIOErrorInFunction(coeffs)
            << "The forces on a body need the density of the fluid." << nl
            << "Give rho rhoInf, and a positive rhoInf." << exit(FatalIOError);
    }

    checkBody(coeffs);
    for (const entry& body : coeffs.subOrEmptyDict("bodies"))
    {
        checkBody(body.dict());
    }

    dictionary integrator(coeffs);
    integrator.set("type", "elementLoads");
    coeffs.set("solver", integrator);
    coeffs.set("test", true);
    coeffs.set("nIter", 1);
    coeffs.remove("accelerationRelaxation");
}

constexpr const char* solverNames[] = {
    "sixDoFRigidBodyMotion", "rigidBodyMotion", "rigidBodyMotionSolver"};

template<int Index>
bool takeOver()
{
    auto& table = *motionSolver::dictionaryConstructorTablePtr_;
    static const auto stock = table[solverNames[Index]];

    table[solverNames[Index]] =
        [](const polyMesh& mesh, const IOdictionary& given)
    {
        // The solver takes this very dictionary into the registry
        dictionary& dict = const_cast<IOdictionary&>(given);
        const word name = word(solverNames[Index]) + "Coeffs";
        handOver(dict.isDict(name) ? dict.subDict(name) : dict);
        return stock(mesh, given);
    };
    return true;
}

[[maybe_unused]] const bool isTakenOver =
    takeOver<0>() && takeOver<1>() && takeOver<2>();

} // namespace
} // namespace Foam
