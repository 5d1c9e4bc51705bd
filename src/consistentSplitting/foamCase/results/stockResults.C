// SPDX-License-Identifier: GPL-3.0-or-later

#include "stockResults.H"

#include "elementInterpolation.H"
#include "stockFieldValues.H"
#include "stockForces.H"
#include "stockWrapper.H"
#include "wallFvPatch.H"

namespace Foam
{
namespace
{

//- One that stops without a turbulence model, which icoFoam's cases lack
class needsModel : public stockWrapper
{
    const Time& time_;

public:
    needsModel(
        autoPtr<functionObject> stock, const Time& time, const dictionary&)
        : stockWrapper(std::move(stock)), time_(time)
    {
    }

    bool read(const dictionary& dict) override
    {
        return stock_->read(dict);
    }

    using functionObject::execute;

    bool execute() override
    {
        bool done = false;
        time_.lookupObjectRef<flowSystem>(flowModel::typeName)
            .transport()
            .withModel([&] { done = stock_->execute(); });
        return done;
    }
};

} // namespace
} // namespace Foam

Foam::stockResults* Foam::stockResults::lending_ = nullptr;

Foam::stockResults::stockResults(flowSystem& flow) : flow_(flow)
{
    interpolateFromElements();
    closeStockForces();

    // Their library is slow to load, so only for a run that may use it
    if (functionObject::postProcess
        || hasFunctionObject(flow.time(), ".*FieldValue|wallShearStress|yPlus"))
    {
        const_cast<Time&>(flow.time())
            .libs()
            .open(fileName("libfieldFunctionObjects.so"));
    }
    closeStockFieldValues();
    takeOverType<needsModel, 0>("wallShearStress");
    takeOverType<needsModel, 1>("yPlus");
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
            flow_.fields().absoluteU(),
            [this]() -> const volTensorField& { return gradient(); });
        if (flow_.controls().physics.singleFrame)
        {
            relativeLoan_.emplace(
                flow_.fields().U(),
                [this]() -> const volTensorField&
                {
                    const dimensionedTensor spin(
                        "spin",
                        dimless / dimTime,
                        flow_.fields().frameGradient());
                    return relative_.emplace(
                        IOobject(gradient(), "relativeGradient"),
                        gradient() - spin);
                });
        }
    }
}

void Foam::stockResults::takeBack()
{
    relativeLoan_.reset();
    loan_.reset();
    lending_ = nullptr;
}

const Foam::volTensorField& Foam::stockResults::gradient()
{
    const fvMesh& mesh = flow_.fields().mesh();
    if (!gradient_)
    {
        gradient_.emplace(flow_.spaces(), flow_.fields());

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
