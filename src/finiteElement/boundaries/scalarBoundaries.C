// SPDX-License-Identifier: GPL-3.0-or-later

#include "scalarBoundaries.H"

#include "faceProfiles.H"
#include "feIntegrals.H"
#include "fixedValueFvPatchFields.H"
#include "patchConditions.H"
#include "patchPoints.H"
#include "volFields.H"

Foam::scalarBoundaries::roles Foam::scalarBoundaries::rolesOf(
    const volScalarField& field)
{
    const wordList needNothing{
        "zeroGradient",
        "slip",
        "symmetry",
        "symmetryPlane",
        "cyclic",
        "wedge",
        "empty"};

    roles result;
    for (const label patchi :
         identity(field.mesh().boundaryMesh().nNonProcessor()))
    {
        const fvPatchScalarField& condition = field.boundaryField()[patchi];
        if (needNothing.found(condition.type()))
        {
            continue;
        }

        if (isA<fixedValueFvPatchScalarField>(condition))
        {
            result.value.append(patchi);
        }
        else if (givesGradient(condition) || givesGradientExpression(condition))
        {
            result.gradient.append(patchi);
        }
        else if (returnReduce(!condition.empty(), orOp<bool>()))
        {
            FatalErrorInFunction
                << "The patch " << condition.patch().name() << " has "
                << condition.type() << " in " << field.objectPath()
                << ", which is not supported." << nl
                << "Use a type derived from fixedValue or fixedGradient, an"
                << " exprMixed with a fraction of zero, or one of "
                << flatOutput(needNothing) << "." << exit(FatalError);
        }
    }
    return result;
}

Foam::scalarBoundaries::scalarBoundaries(
    volScalarField& field, const feSpace& space)
    : scalarBoundaries(field, space, rolesOf(field))
{
}

Foam::scalarBoundaries::scalarBoundaries(
    volScalarField& field, const feSpace& space, const roles& patches)
    : valueFacets_(space.mesh().facets(patches.value)),
      constraints_(space.nodesOn(valueFacets_)), values_(space), counts_(space),
      gradientFaces_(
          space.mesh(), space.mesh().facets(patches.gradient), space.order()),
      gradient_(gradientFaces_)
{
    const pointField positions = space.positions();
    for (const label patchi : patches.value)
    {
        addValuePatch(field.boundaryFieldRef()[patchi], positions);
    }
    counts_.sumShares();

    const List<patchPoints> points = patchPoints::of(gradientFaces_);
    for (const label patchi : patches.gradient)
    {
        gradientPatches_.push_back(
            {points[patchi].samples,
             {field.boundaryFieldRef()[patchi],
              patchDatum::gradient,
              points[patchi].positions,
              points[patchi].faces}});
        gradientPatches_.back().sampler.addSlopes(space.mesh());
    }
}

void Foam::scalarBoundaries::addValuePatch(
    fvPatchField<scalar>& condition, const pointField& positions)
{
    const feSpace& space = values_.space();

    DynamicList<label> nodes;
    DynamicList<label> faces;
    for (const feMesh::facet& f :
         space.mesh().facets(labelList(1, condition.patch().index())))
    {
        for (const label node : space.nodes(f))
        {
            nodes.append(node);
            faces.append(f.meshFace);
            ++counts_[node];
        }
    }

    valuePatches_.push_back(
        {nodes,
         {condition, patchDatum::value, pointField(positions, nodes), faces}});
}

void Foam::scalarBoundaries::update(
    const scalar time, feScalarField& nodal, const patchMoment moment)
{
    values_.setZero();
    for (auto& [nodes, sampler] : valuePatches_)
    {
        sampler.update(time, moment);
        forAll(nodes, i)
        {
            values_[nodes[i]] += sampler.values()[i] / counts_[nodes[i]];
        }
    }
    values_.sumShares();
    smoothFaceValues(values_, valuePatches_, valueFacets_);
    constraints_.impose(values_, nodal);

    for (auto& [samples, sampler] : gradientPatches_)
    {
        sampler.update(time, moment);
        forAll(samples, i)
        {
            gradient_.put(samples[i], sampler.values()[i]);
        }
    }
}

void Foam::scalarBoundaries::addFlux(
    const scalar diffusivity, feScalarField& rhs) const
{
    fe::addTested(
        gradientFaces_,
        rhs,
        [&](const auto& q) { return fe::source(diffusivity * q(gradient_)); });
}
