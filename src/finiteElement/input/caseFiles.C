// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFiles.H"

#include "Time.H"
#include "argList.H"
#include "fvMesh.H"
#include "textFiles.H"

void Foam::checkCaseFiles(const argList& args)
{
    for (const char* name :
         {"system/controlDict", "system/fvSchemes", "system/fvSolution"})
    {
        checkEncoding(args.globalPath() / name);
    }
}

Foam::IOobject Foam::meshFile(const Time& time)
{
    checkIncludedText(time.controlDict());
    checkEncoding(time.path() / time.constant() / "polyMesh/boundary");
    return {fvMesh::defaultRegion, time.timeName(), time, IOobject::MUST_READ};
}

Foam::IOobject Foam::fieldFile(
    const word& name, const fvMesh& mesh, const IOobject::writeOption writing)
{
    checkEncoding(mesh.time().timePath() / name);
    return {name, mesh.time().timeName(), mesh, IOobject::MUST_READ, writing};
}

void Foam::loadLinkedLibraries(const Time& time)
{
    for (const char* name :
         {"sampling", "forces", "fvOptions", "atmosphericModels"})
    {
        const_cast<Time&>(time).libs().open(
            fileName(std::string("lib") + name + ".so"), false);
    }
}
