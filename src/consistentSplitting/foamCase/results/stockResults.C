// SPDX-License-Identifier: GPL-3.0-or-later

#include "stockResults.H"

#include "elementInterpolation.H"
#include "stockFieldValues.H"
#include "stockForces.H"
#include "wallFvPatch.H"

Foam::stockResults* Foam::stockResults::lending_ = nullptr;

Foam::stockResults::stockResults(flowSystem& flow) : flow_(flow)
{
    interpolateFromElements();
    closeStockForces();
    closeStockFieldValues(flow.time());
}

Foam::stockResults::~stockResults()
{
    takeBack();
}

void Foam::stockResults::lend()
{
    takeBack();
    if (flow_.controls().lendsElements)
    {
        lending_ = this;
        hasGradient_ = false;
        loan_.emplace(
            flow_.fields().U(),
            [this]() -> const volTensorField& { return gradient(); });
    }
}

void Foam::stockResults::takeBack()
{
    loan_.reset();
    lending_ = nullptr;
}

const Foam::volTensorField& Foam::stockResults::gradient()
{
    const fvMesh& mesh = flow_.fields().mesh();
    if (!gradient_)
    {
        gradient_.emplace(flow_.spaces(), flow_.fields().U());

        labelList walls;
        for (const fvPatch& patch : mesh.boundary())
        {
            if (isA<wallFvPatch>(patch))
            {
                walls.append(patch.index());
            }
        }
        walls_.emplace(flow_, walls);
    }

    volTensorField& gradU = gradient_->field();
    if (std::exchange(hasGradient_, true))
    {
        return gradU;
    }

    gradient_->set(flow_.U());
    const tmp<volScalarField> nu = flow_.viscosity().cellValues();
    const Map<vector> stresses = walls_->viscousStresses();
    forAllConstIters(stresses, stress)
    {
        const label patchi = mesh.boundaryMesh().whichPatch(stress.key());
        const label i = stress.key() - mesh.boundary()[patchi].start();
        const vector n = normalised(mesh.faceAreas()[stress.key()]);

        tensor& G = gradU.boundaryFieldRef()[patchi][i];
        addStrain(
            G,
            n,
            *stress / (nu().boundaryField()[patchi][i] + ROOTVSMALL)
                + (n & dev(twoSymm(G))));
    }
    return gradU;
}
