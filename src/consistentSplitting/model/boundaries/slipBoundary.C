// SPDX-License-Identifier: GPL-3.0-or-later

#include "slipBoundary.H"

#include "partialSlipFvPatchFields.H"
#include "patchPoints.H"
#include "volFields.H"

Foam::slipBoundary::slipBoundary(
    const flowSpaces& spaces, const volVectorField& U, const patchRoles& roles)
    : faces_(spaces.mesh, facetsOf(roles.slip), spaces.velocity.order()),
      friction_(faces_), wall_(faces_), free_(faces_), moves_(faces_),
      velocity_(faces_), follower_(
                             spaces.mesh,
                             [this, &U, &roles]
                             {
                                 if (hasFriction_)
                                 {
                                     findFriction(U, roles);
                                 }
                             })
{
    findFriction(U, roles);

    const List<patchPoints> points = patchPoints::of(faces_);
    for (const patchPart& part : roles.slip)
    {
        if (movesWithMesh(U.boundaryField()[part.patch]))
        {
            movingPatches_.append(part.patch);
            for (const label sample : points[part.patch].samples)
            {
                moves_.put(sample, scalar(1));
            }
        }
    }

    if (!movingPatches_.empty())
    {
        movingNodes_ =
            spaces.velocity.nodesOn(spaces.mesh.facets(movingPatches_));
    }
}

void Foam::slipBoundary::followWalls(
    const feVectorField& ofWalls, caseFields& fields)
{
    fe::evaluate(
        faces_,
        velocity_,
        [this](const auto& q, const auto& w) { return q(moves_) * w.value; },
        fe::valueOnly{ofWalls});

    for (const label patchi : movingPatches_)
    {
        fvPatchVectorField& wall = fields.U().boundaryFieldRef()[patchi];
        forAll(wall, i)
        {
            wall[i] = fields.velocityTransfer().faceAverage(
                ofWalls, wall.patch().start() + i);
        }
    }
}

void Foam::slipBoundary::findFriction(
    const volVectorField& U, const patchRoles& roles)
{
    // A fraction of one is a slip length of this share of the distance
    constexpr scalar shortest = 1e-6;

    const List<patchPoints> points = patchPoints::of(faces_);
    for (const patchPart& part : roles.slip)
    {
        for (const label sample : points[part.patch].samples)
        {
            free_.put(sample, scalar(!roles.wallFunctions.found(part.patch)));
        }

        const auto* wall = dynamic_cast<const partialSlipFvPatchVectorField*>(
            &U.boundaryField()[part.patch]);
        if (wall == nullptr)
        {
            continue;
        }

        const scalarField& f = wall->valueFraction();
        const vectorField& own = wall->refValue();
        if (gMin(f) < 0 || gMax(f) > 1
            || gMax(f * (mag(own & wall->patch().nf()) - 0.01 * mag(own))) > 0)
        {
            FatalErrorInFunction
                << "The partialSlip on " << wall->patch().name() << " in "
                << U.objectPath() << " is not supported." << nl
                << "Give a valueFraction from 0 to 1, and a refValue along the"
                << " wall." << exit(FatalError);
        }

        hasFriction_ = true;
        const patchPoints& at = points[part.patch];
        forAll(at.samples, j)
        {
            const label i = at.faces[j] - wall->patch().start();
            friction_.put(
                at.samples[j],
                wall->patch().deltaCoeffs()[i] * f[i]
                    / max(1 - f[i], shortest));
            wall_.put(at.samples[j], faces_.mesh().plane().toLocal(own[i]));
        }
    }
}
