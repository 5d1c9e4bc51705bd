// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFiles.H"

#include "Time.H"
#include "fvMesh.H"
#include "optionalFile.H"

#include <filesystem>

Foam::IOobject Foam::meshFile(const Time& time)
{
    checkIncludedText(time.controlDict());
    return {fvMesh::defaultRegion, time.timeName(), time, IOobject::MUST_READ};
}

Foam::IOobject Foam::fieldFile(
    const word& name, const fvMesh& mesh, const IOobject::writeOption writing)
{
    return {name, mesh.time().timeName(), mesh, IOobject::MUST_READ, writing};
}

void Foam::refuseFile(const fileName& path)
{
    FatalErrorInFunction
        << "Cannot read " << path << ", or it does not start with a header."
        << nl << "It must be a file that you may read, in UTF-8 without a"
        << " byte-order mark, with a FoamFile { ... } before its entries."
        << exit(FatalError);
}

void Foam::failToWrite(const fileName& path)
{
    FatalErrorInFunction << "Cannot write " << path << "." << nl
                         << "Check the free space and the permissions."
                         << exit(FatalError);
}

Foam::fileName Foam::findFile(const IOobject& file)
{
    fileName path = file.globalFilePath(word::null);

    // Such as a broken link
    const fileName usual =
        file.time().globalPath() / file.instance() / file.name();
    std::error_code ignored;
    if (path.empty() && file.instance() != file.time().timeName()
        && exists(std::filesystem::symlink_status(usual.c_str(), ignored)))
    {
        refuseFile(usual);
    }
    return path;
}

bool Foam::hasFile(IOobject file)
{
    const fileName path = findFile(file);
    const bool readable = file.instance() == file.time().timeName()
        ? file.typeHeaderOk<regIOobject>(false)
        : file.typeHeaderOk<IOdictionary>(false);
    if (!path.empty() && !readable)
    {
        refuseFile(path);
    }
    return returnReduce(readable, andOp<bool>());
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
