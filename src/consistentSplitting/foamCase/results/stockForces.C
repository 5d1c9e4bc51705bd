// SPDX-License-Identifier: GPL-3.0-or-later

#include "stockForces.H"

#include "faceLoads.H"
#include "stockResults.H"
#include "stockWrapper.H"

namespace Foam
{
namespace
{

class closedForces : public stockWrapper
{
    //- False if it reads another field or another region than ours
    bool readsFlow_ = false;

    wordRes patchNames_;
    scalar pRef_ = 0;
    std::optional<patchForces> forces_;

    void readOwn(const dictionary& dict)
    {
        readsFlow_ =
            wordList{"U", "Urel"}.found(dict.getOrDefault<word>("U", "U"))
            && dict.getOrDefault<word>("p", "p") == "p" && readsOurRegion(dict)
            && !dict.getOrDefault("directForceDensity", false);

        patchNames_ = dict.get<wordRes>("patches");
        pRef_ = dict.getOrDefault<scalar>("pRef", 0)
            / max(dict.getOrDefault<scalar>("rhoInf", 1), SMALL);
        forces_.reset();
    }

    bool executeClosed(stockResults& results)
    {
        flowSystem& flow = results.flow();
        const fvMesh& mesh = flow.fields().mesh();
        const labelList patches =
            mesh.boundaryMesh().patchSet(patchNames_, false).sortedToc();
        if (flow.boundaries().roles().anyJumps(patches))
        {
            return stock_->execute();
        }
        if (!forces_)
        {
            forces_.emplace(flow, patches);
        }

        const faceLoads faces(mesh, patches);
        const patchForces::result ours = forces_->compute(faces.centre, pRef_);

        volScalarField::Boundary& p =
            flow.fields().staticP().boundaryFieldRef();
        volTensorField gradU("closedGradient", results.gradient());
        const tmp<volScalarField> nu = flow.viscosity().cellValues();

        const scalarField pressures(faces.gather<scalar>(p));
        const scalarField viscosities(
            faces.gather<scalar>(nu().boundaryField()));
        tensorField gradients(faces.gather<tensor>(gradU.boundaryField()));

        vectorField stresses((pressures - pRef_) * faces.normals);
        stresses += faces.spread(ours.pressure, stresses, true);
        faces.scatter<scalar>(pRef_ + (stresses & faces.normals), p);

        stresses -= viscosities * (faces.normals & dev(twoSymm(gradients)));
        const vectorField rest(faces.spread(ours.total(), stresses, false));
        forAll(rest, i)
        {
            addStrain(
                gradients[i],
                faces.normals[i],
                rest[i] / (viscosities[i] + ROOTVSMALL));
        }
        faces.scatter<tensor>(gradients, gradU.boundaryFieldRef());

        // Only the strain counts, which is the same in a single frame
        const auto lent = [&]() -> const volTensorField& { return gradU; };
        const gradientLoan loan(flow.fields().absoluteU(), lent);
        const gradientLoan relativeLoan(flow.fields().U(), lent);
        const bool done = stock_->execute();
        faces.scatter<scalar>(pressures, p);
        return done;
    }

public:
    closedForces(
        autoPtr<functionObject> stock, const Time&, const dictionary& dict)
        : stockWrapper(std::move(stock))
    {
        readOwn(dict);
    }

    bool read(const dictionary& dict) override
    {
        readOwn(dict);
        return stock_->read(dict);
    }

    using functionObject::execute;

    bool execute() override
    {
        stockResults* results = stockResults::lending();
        return results != nullptr && readsFlow_ ? executeClosed(*results)
                                                : stock_->execute();
    }
};

} // namespace
} // namespace Foam

void Foam::closeStockForces()
{
    takeOverType<closedForces, 0>("forces");
    takeOverType<closedForces, 1>("forceCoeffs");
}
