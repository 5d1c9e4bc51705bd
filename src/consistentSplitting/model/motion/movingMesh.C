// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseDictionaries.H"
#include "caseFiles.H"
#include "ddtScheme.H"
#include "dynamicFvMesh.H"
#include "movingMesh.H"
#include "optionalFile.H"
#include "pointFields.H"
#include "rankMessages.H"

namespace Foam
{
namespace
{

bool hasWord(const dictionary& dict, const char* pattern)
{
    const wordRe wanted(pattern, wordRe::REGEX);
    const tokenList tokens(dict.tokens());
    return std::any_of(
        tokens.begin(),
        tokens.end(),
        [&](const token& t) { return t.isWord() && wanted(t.wordToken()); });
}

//- The first field of the points with a condition of some types, or null
template<class Type>
const regIOobject* withPointCondition(const fvMesh& mesh, const char* types)
{
    using field = GeometricField<Type, pointPatchField, pointMesh>;
    const wordRe wanted(types, wordRe::REGEX);
    for (const word& name : mesh.sortedNames<field>())
    {
        for (const auto& patch : mesh.lookupObject<field>(name).boundaryField())
        {
            if (wanted(patch.type()))
            {
                return &mesh.lookupObject<field>(name);
            }
        }
    }
    return nullptr;
}

void checkKeepsCells(const dictionary& dict, const word& type)
{
    if (!wordRe(
            "dynamic(MotionSolver(List)?|MultiMotionSolver|InkJet)FvMesh",
            wordRe::REGEX)(type))
    {
        FatalIOErrorInFunction(dict)
            << "The dynamicFvMesh " << type
            << " in constant/dynamicMeshDict is not supported"
            << ": it may change the topology, be overset or track an interface."
            << nl << "Use dynamicMotionSolverFvMesh, with any motionSolver."
            << exit(FatalIOError);
    }

    if (dict.getOrDefault<word>("updateControl", "always") != "always"
        && !(
            dict.get<word>("updateControl") == "timeStep"
            && dict.getOrDefault<label>("updateInterval", 1) <= 1))
    {
        FatalIOErrorInFunction(dict)
            << "updateControl is not supported: the mesh moves in each step."
            << nl << "Remove it." << exit(FatalIOError);
    }
}

} // namespace
} // namespace Foam

std::unique_ptr<Foam::fvMesh> Foam::readMesh(const Time& time)
{
    const IOobject file = meshFile(time);
    if (!meshMoves(time))
    {
        return std::make_unique<fvMesh>(file);
    }

    const dictionary dict = motionEntries(time);
    checkKeepsCells(dict, meshMotionOf(time));

    if (hasWord(dict, "sixDoFRigidBodyMotion|rigidBodyMotion(Solver)?")
        && !const_cast<Time&>(time).libs().open(
            fileName("libfeRigidBodies.so")))
    {
        FatalIOErrorInFunction(dict)
            << "Bodies that the flow moves need libfeRigidBodies.so." << nl
            << "Build it with Allwmake." << exit(FatalIOError);
    }

    // OpenFOAM asks the time scheme of U for the flux of the mesh
    auto& schemes = *fv::ddtScheme<vector>::IstreamConstructorTablePtr_;
    const auto backward = schemes["backward"];
    schemes.insert("BDF3", backward);

    return std::unique_ptr<fvMesh>(dynamicFvMesh::New(file).ptr());
}

void Foam::checkMotion(const fvMesh& mesh, const schemeControls& controls)
{
    const dictionary dict = motionEntries(mesh.time());
    if (!isA<dynamicFvMesh>(mesh) && !functionObject::postProcess)
    {
        FatalIOErrorInFunction(dict)
            << "The dynamicFvMesh " << meshMotionOf(mesh.time())
            << " in constant/dynamicMeshDict would be left aside." << nl
            << "Have the program make its mesh with readMesh."
            << exit(FatalIOError);
    }

    const bool hasZones =
        !activeEntries(
             optionalDictionary(mesh, mesh.time().constant(), "MRFProperties"))
             .empty();
    if (controls.steady || controls.physics.singleFrame || hasZones)
    {
        FatalIOErrorInFunction(dict)
            << "A mesh that moves is not supported "
            << (controls.steady ? "in a steady run."
                                : "beside a rotating frame.")
            << nl << "Remove constant/dynamicMeshDict, or "
            << (controls.steady ? "give ddt(U) backward in system/fvSchemes."
                                : "constant/MRFProperties and SRFProperties.")
            << exit(FatalIOError);
    }

    if (const regIOobject* field =
            withPointCondition<vector>(mesh, "sixDoFRigidBodyDisplacement"))
    {
        FatalErrorInFunction << "The condition sixDoFRigidBodyDisplacement in "
                             << field->objectPath() << " is not supported."
                             << nl
                             << "Use the motionSolver sixDoFRigidBodyMotion in "
                                "constant/dynamicMeshDict."
                             << exit(FatalError);
    }
}

bool Foam::hasCodedMotion(const fvMesh& mesh)
{
    return hasWord(motionEntries(mesh.time()), "coded.*")
        || withPointCondition<vector>(mesh, "coded.*") != nullptr
        || withPointCondition<scalar>(mesh, "coded.*") != nullptr;
}
