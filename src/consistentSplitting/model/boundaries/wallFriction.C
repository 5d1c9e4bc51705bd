// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallFriction.H"

#include "slipConstraints.H"

Foam::wallFriction::wallFriction(
    const flowSpaces& spaces,
    const volVectorField& U,
    const patchRoles& roles,
    const scalar featureAngle)
    : U_(U), patches_(roles.wallFunctions),
      faces_(
          spaces.mesh, spaces.mesh.facets(patches_), spaces.velocity.order()),
      points_(patchPoints::of(faces_)), beta_(faces_), wall_(faces_),
      slope_(faces_), totals_(faces_.nItems(), Zero)
{
    DynamicList<feMesh::facet> resting;
    DynamicList<feMesh::facet> others(facetsOf(roles.dirichlet));
    for (const patchPart& part : roles.slip)
    {
        if (!movesWithMesh(U.boundaryField()[part.patch]))
        {
            atRest_.insert(part.patch);
        }
        (patches_.found(part.patch) ? resting : others).append(part.facets);
    }

    if (any())
    {
        edges_ = convexEdges(spaces.velocity, resting, featureAngle);
        edges_.unset(spaces.velocity.nodesOn(others));
    }
}

void Foam::wallFriction::update(
    const cellDiffusivity& nuEff,
    const feScalarField& nodal,
    const feVectorField& given)
{
    fe::interpolate(faces_, wall_, given);
    fe::interpolate(faces_, beta_, nodal);
    fe::evaluate(
        faces_,
        slope_,
        [](const auto& q, const auto& nu)
        { return fe::dot(q.normal(), nu.grad); },
        nodal);

    for (const label patchi : patches_)
    {
        const fvPatchVectorField& wall = U_.boundaryField()[patchi];
        const patchPoints& at = points_[patchi];
        forAll(at.samples, j)
        {
            const label i = at.faces[j] - wall.patch().start();
            beta_.put(
                at.samples[j],
                nuEff.conductance(
                    wall.patch(),
                    i,
                    beta_.get(at.samples[j]),
                    slope_.get(at.samples[j])));
            if (!atRest_.found(patchi))
            {
                wall_.put(
                    at.samples[j], faces_.mesh().plane().toLocal(wall[i]));
            }
        }
    }

    fe::integrateItems<1>(
        faces_,
        [this](const auto& q) { return q(beta_); },
        [this](const label item, const auto& total)
        { totals_[item] = total[0]; });
}

void Foam::wallFriction::addLumped(
    const scalarField& factors, feScalarField& result) const
{
    if (!any())
    {
        return;
    }

    const feSpace& space = result.space();
    feScalarField shares(space);
    forAll(totals_, item)
    {
        const feMesh::facet& f = faces_.facets()[item];
        const labelList& onFace = space.element(f.element).faceNodes(f.face);
        for (const label i : onFace)
        {
            shares[space.nodes(f.element)[i]] +=
                factors[f.element] * totals_[item] / onFace.size();
        }
    }
    shares.sumShares();
    result.add(1, shares);
}
