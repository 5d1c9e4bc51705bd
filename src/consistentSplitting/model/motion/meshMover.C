// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFiles.H"
#include "dynamicFvMesh.H"
#include "freeBodies.H"
#include "meshMover.H"
#include "movingMesh.H"
#include "pointIOField.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{
namespace
{

//- While it lives, the clock shows another time
class otherClock
{
    Time& time_;
    const TimeState shown_;

public:
    otherClock(const Time& time, const scalar value, const label index)
        : time_(const_cast<Time&>(time)), shown_(time)
    {
        time_.setTime(value, index);
    }

    ~otherClock()
    {
        static_cast<TimeState&>(time_) = shown_;
    }

    otherClock(const otherClock&) = delete;
    void operator=(const otherClock&) = delete;

    void setDeltaT(const scalar deltaT) const
    {
        time_.setDeltaT(deltaT, false);
    }
};

} // namespace
} // namespace Foam

Foam::meshMover::meshMover(const fvMesh& mesh, const schemeControls& controls)
    : mesh_(const_cast<fvMesh&>(mesh)), accepted_(mesh.points()),
      index_(mesh.time().timeIndex() + 1)
{
    checkMotion(mesh, controls);
    isCoded_ = hasCodedMotion(mesh);

    for (freeBodies* bodies : freeBodies::all())
    {
        bodies->accept();
    }

    // A mesh that has moved must have old volumes, and gets them only in a step
    {
        const otherClock inStep(mesh.time(), mesh.time().value(), index_);
        mesh_.movePoints(accepted_);
    }
    place(readPoints(mesh.facesInstance()));
    planes_.emplace(mesh);
}

Foam::pointField Foam::meshMover::readPoints(const fileName& instance) const
{
    return pointIOField(IOobject(
        "points",
        instance,
        polyMesh::meshSubDir,
        mesh_,
        IOobject::MUST_READ,
        IOobject::NO_WRITE,
        false));
}

void Foam::meshMover::place(const pointField& points)
{
    mesh_.movePoints(points);

    scalarField& inside = const_cast<surfaceScalarField&>(mesh_.phi());
    auto& patches =
        const_cast<surfaceScalarField::Boundary&>(mesh_.phi().boundaryField());
    inside = 0;
    patches == 0;

    IOobject file = fieldFile("meshPhi", mesh_, IOobject::NO_WRITE);
    file.registerObject() = false;
    if (hasFile(file))
    {
        const surfaceScalarField stored(file, mesh_);
        inside = stored.primitiveField();
        patches == stored.boundaryField();
    }
}

void Foam::meshMover::update()
{
    // OpenFOAM would go on to update the conditions of U, with a stale flow
    auto* U = isCoded_ ? nullptr : mesh_.getObjectPtr<volVectorField>("U");
    if (U != nullptr)
    {
        U->checkOut();
    }

    dynamic_cast<dynamicFvMesh&>(mesh_).update();

    if (U != nullptr)
    {
        U->checkIn();
    }
}

void Foam::meshMover::move(const scalar time, const scalar deltaT)
{
    const scalar whole = mesh_.time().deltaTValue();
    const otherClock clock(mesh_.time(), time, index_);

    // Some motion solvers go on from the points as they are
    if (std::exchange(isAway_, true))
    {
        mesh_.movePoints(accepted_);
    }

    clock.setDeltaT(deltaT);
    update();
    planes_->check(time);

    // That has divided meshPhi by a part of the step
    if (deltaT != whole)
    {
        clock.setDeltaT(whole);
        mesh_.movePoints(pointField(mesh_.points()));
    }
}

void Foam::meshMover::accept()
{
    accepted_ = mesh_.points();
    isAway_ = false;
    for (freeBodies* bodies : freeBodies::all())
    {
        bodies->accept();
    }
}

void Foam::meshMover::rewind()
{
    place(accepted_);
    isAway_ = false;
    for (freeBodies* bodies : freeBodies::all())
    {
        bodies->rewind();
    }
}

void Foam::meshMover::takePoints(const pointField& points)
{
    accepted_ = points;
    rewind();
}

void Foam::meshMover::takeStoredPoints()
{
    takePoints(
        readPoints(mesh_.time().findInstance(mesh_.meshDir(), "points")));
}
