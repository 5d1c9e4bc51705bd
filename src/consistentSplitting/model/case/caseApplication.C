// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseApplication.H"

#include "Time.H"
#include "caseFiles.H"
#include "optionalFile.H"

namespace Foam
{
namespace
{

//- The first word of ddt(U), after any bounded
word timeSchemeOf(const fvMesh& mesh)
{
    const dictionary schemes = mesh.schemesDict().subOrEmptyDict("ddtSchemes");
    const entry* found = schemes.findEntry("ddt(U)");
    found = found != nullptr ? found : schemes.findEntry("default");
    if (found != nullptr && found->isStream())
    {
        for (const token& t : found->stream())
        {
            if (t.isWord() && t.wordToken() != "bounded")
            {
                return t.wordToken();
            }
        }
    }
    return "none";
}

} // namespace
} // namespace Foam

Foam::caseApplication::caseApplication(const Time& time)
{
    const entry* found = time.controlDict().findEntry("application");
    if (found != nullptr && found->isStream() && found->stream().size() == 1
        && found->stream()[0].isStringType())
    {
        name_ = fileName::name(found->stream()[0].stringToken());
    }

    const HashTable<word> algorithms{
        {"icoFoam", "PISO"},
        {"nonNewtonianIcoFoam", "PISO"},
        {"pisoFoam", "PISO"},
        {"pimpleFoam", "PIMPLE"},
        {"SRFPimpleFoam", "PIMPLE"},
        {"buoyantBoussinesqPimpleFoam", "PIMPLE"},
        {"buoyantBoussinesqSimpleFoam", "SIMPLE"},
        {"simpleFoam", "SIMPLE"},
        {"porousSimpleFoam", "SIMPLE"},
        {"SRFSimpleFoam", "SIMPLE"}};
    algorithm_ = algorithms.lookup(name_, word::null);
}

bool Foam::caseApplication::leavesTimeScheme(const fvMesh& mesh) const
{
    // BDF3 is a keyword of ours, and those always act
    return algorithm_ == "SIMPLE" && timeSchemeOf(mesh) != "BDF3";
}

void Foam::caseApplication::printLeftAside(
    const fvMesh& mesh, const casePhysics& physics, Ostream& os) const
{
    std::string entries;
    const auto add = [&entries](const std::string& entry)
    { entries += (entries.empty() ? "" : ", ") + entry; };

    if (!readsAdjustTimeStep()
        && mesh.time().controlDict().getOrDefault("adjustTimeStep", false))
    {
        add("adjustTimeStep");
    }

    const word scheme = timeSchemeOf(mesh);
    if (leavesTimeScheme(mesh) && scheme != "steadyState" && scheme != "none")
    {
        add("ddt(U) " + scheme);
    }

    const dictionary solvers = mesh.solutionDict().subOrEmptyDict("solvers");
    for (const word& field : {physics.U, physics.p})
    {
        const dictionary* last = solvers.findDict(field + "Final");
        if (!readsFinalSolver(field) && last != nullptr
            && last != solvers.findDict(field))
        {
            add(field + "Final");
        }
    }

    if (!physics.heat && hasFieldFile(mesh, "p_rgh") && !algorithm_.empty())
    {
        add("p_rgh and T");
    }

    if (!readsDynamicMesh() && !meshMotionOf(mesh.time()).empty())
    {
        add("constant/dynamicMeshDict");
    }

    if (!entries.empty())
    {
        os << "Left aside, as the application " << name_
           << " does not read them: " << entries.c_str() << nl
           << "    To have them count, set application consistentSplitSAVFoam"
           << " in system/controlDict." << nl;
    }
}

bool Foam::isOwnFunctionObject(const word& type)
{
    return wordRe("fe[A-Z].*|psiMonitor", wordRe::REGEX)(type);
}

bool Foam::hasFunctionObject(const Time& time, const char* types)
{
    const wordRe wanted(types, wordRe::REGEX);
    bool found = false;
    for (const entry& e : time.controlDict().subOrEmptyDict("functions"))
    {
        found = found
            || (e.isDict() && wanted(e.dict().getOrDefault<word>("type", "")));
    }
    return found;
}

Foam::dictionary Foam::motionEntries(const Time& time)
{
    return optionalDictionary(time, time.constant(), "dynamicMeshDict");
}

Foam::word Foam::meshMotionOf(const Time& time)
{
    const word type =
        motionEntries(time).getOrDefault<word>("dynamicFvMesh", "staticFvMesh");
    return type == "staticFvMesh" ? word::null : type;
}

bool Foam::meshMoves(const Time& time)
{
    return caseApplication(time).readsDynamicMesh()
        && !meshMotionOf(time).empty();
}

void Foam::loadStockLibraries(const Time& time)
{
    bool wanted = time.runTimeModifiable() || functionObject::postProcess;
    for (const entry& e : time.controlDict().subOrEmptyDict("functions"))
    {
        wanted = wanted
            || (e.isDict()
                && !isOwnFunctionObject(
                    e.dict().getOrDefault<word>("type", "")));
    }

    if (wanted)
    {
        loadLinkedLibraries(time);
    }
}
