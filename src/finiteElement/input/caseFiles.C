// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFiles.H"

#include "Time.H"
#include "fvMesh.H"

Foam::IOobject Foam::meshFile(const Time& time)
{
    return {fvMesh::defaultRegion, time.timeName(), time, IOobject::MUST_READ};
}

Foam::IOobject Foam::fieldFile(
    const word& name, const fvMesh& mesh, const IOobject::writeOption writing)
{
    return {name, mesh.time().timeName(), mesh, IOobject::MUST_READ, writing};
}
