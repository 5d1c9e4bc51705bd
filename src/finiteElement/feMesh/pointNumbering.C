// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointNumbering.H"

#include "labelIOList.H"
#include "syncTools.H"

Foam::pointNumbering::pointNumbering(const polyMesh& mesh)
    : ranges_(mesh.nPoints()), global_(mesh.nPoints()),
      shared_(mesh.nPoints(), false)
{
    forAll(global_, pointi)
    {
        global_[pointi] = ranges_.toGlobal(pointi);
    }

    if (!Pstream::parRun())
    {
        order_ = global_;
        return;
    }

    labelList highest(global_);
    syncTools::syncPointList(mesh, global_, minEqOp<label>(), labelMax);
    syncTools::syncPointList(mesh, highest, maxEqOp<label>(), labelMin);
    forAll(shared_, pointi)
    {
        shared_[pointi] = global_[pointi] != highest[pointi];
    }

    const labelIOList original(IOobject(
        "pointProcAddressing",
        mesh.facesInstance(),
        polyMesh::meshSubDir,
        mesh,
        IOobject::READ_IF_PRESENT,
        IOobject::NO_WRITE,
        false));

    if (returnReduce(original.size() == mesh.nPoints(), andOp<bool>()))
    {
        // The ranks must agree even if the file is out of date
        order_ = original;
        syncTools::syncPointList(mesh, order_, minEqOp<label>(), labelMax);
    }
    else
    {
        order_ = global_;
    }
}
