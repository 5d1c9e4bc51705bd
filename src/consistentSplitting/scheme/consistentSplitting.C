// SPDX-License-Identifier: GPL-3.0-or-later

#include "consistentSplitting.H"

#include "SubField.H"
#include "Time.H"
#include "caseEquations.H"
#include "initialProjection.H"
#include "supportedPhysics.H"

namespace Foam
{
defineTypeNameAndDebug(consistentSplitting, 0);

namespace
{

const fvMesh& supported(const fvMesh& mesh)
{
    loadStockLibraries(mesh.time());
    checkSupportedPhysics(mesh);
    if (casePhysics(mesh).modelled)
    {
        loadLinkedLibraries(mesh.time());
    }
    return mesh;
}

} // namespace
} // namespace Foam

Foam::consistentSplitting::consistentSplitting(
    const fvMesh& mesh, stageTimer& timer)
    : regIOobject(IOobject(typeName, mesh.time().timeName(), mesh)),
      timer_(timer), controls_(supported(mesh)), spaces_(mesh, controls_),
      fields_(mesh, spaces_), transport_(spaces_, controls_, fields_),
      boundaries_(
          spaces_,
          controls_.walls.featureAngle,
          fields_,
          transport_.wallFunctions()),
      viscosity_(
          spaces_,
          boundaries_.open().faces(),
          boundaries_.slipFaces(),
          transport_),
      history_(spaces_, controls_), inertia_(spaces_, fields_.zones()),
      nodal_(fields_), reported_(parts()), sources_(partsWithEquations()),
      parameters_(controls_, spaces_, viscosity_),
      stabilisation_(spaces_, fields_.zones(), viscosity_, controls_),
      star_(spaces_), convecting_(spaces_, fields_.zones()),
      solved_(spaces_, fields_.zones()),
      mobility_(
          spaces_, controls_, boundaries_, viscosity_, sources_, inertia_),
      scales_(controls_, spaces_, boundaries_, sources_, mobility_),
      momentum_(
          spaces_,
          boundaries_,
          viscosity_,
          sources_,
          hydrostatics_,
          star_,
          inertia_,
          parameters_.gammaNu(),
          scales_.momentumWeights(),
          controls_.velocitySolver),
      pressure_(
          spaces_,
          boundaries_,
          viscosity_,
          sources_,
          hydrostatics_,
          controls_.pressureSolver),
      predicted_(spaces_.pressure), acting_(predicted_), work_(predicted_),
      lastPressure_(predicted_)
{
    if (sources_.readsVelocity() || boundaries_.followsFlow())
    {
        lagged_.emplace(spaces_.velocity);
    }
    readControls();
}

Foam::flowParts Foam::consistentSplitting::parts()
{
    return {
        controls_,
        spaces_,
        fields_,
        boundaries_,
        viscosity_,
        history_,
        nodal_,
        equations_,
        inertia_};
}

Foam::flowParts Foam::consistentSplitting::partsWithEquations()
{
    addCaseEquations(parts());
    return parts();
}

void Foam::consistentSplitting::checkInviscid() const
{
    const patchRoles& roles = boundaries_.roles();
    if (viscosity_.isZero()
        && (controls_.steady || !controls_.leray || !roles.dirichlet.empty()
            || !roles.open.empty()))
    {
        FatalIOErrorInFunction(viscosity_.properties())
            << "nu is 0: give a positive viscosity." << nl
            << "Only a transient flow between slip or periodic patches can do"
            << " without one, and not in the paper's scheme."
            << exit(FatalIOError);
    }
}

void Foam::consistentSplitting::readProperties()
{
    viscosity_.read();
    checkInviscid();
    sources_.read();
    for (const auto& equation : equations_)
    {
        equation->read();
    }
}

void Foam::consistentSplitting::readControls()
{
    controls_.readParameters(fields_.mesh());
    checkInviscid();
    boundaries_.open().holdGradients(controls_.leray);
    momentum_.setTolerances(controls_.velocitySolver);
    pressure_.poisson().setTolerances(controls_.pressureSolver);

    for (const auto& equation : equations_)
    {
        equation->read();
    }

    if (!controls_.leray)
    {
        hydrostatics_.reset();
    }
    else if (
        !hydrostatics_ && spaces_.nCurved > 0 && sources_.force() != nullptr)
    {
        hydrostatics_.emplace(spaces_, boundaries_);
    }

    if (continuity_)
    {
        continuity_->setTolerances(controls_.pressureSolver);
    }
    else if (controls_.leray)
    {
        continuity_.emplace(
            spaces_,
            boundaries_,
            viscosity_,
            sources_,
            mobility_,
            scales_,
            pressure_.poisson(),
            controls_);
    }
}

void Foam::consistentSplitting::takeFields()
{
    history_.clear();
    feVectorField& U = history_.newest().U;

    if (isFirstFolder(time())
        && sources_.expressions().setInitialU(
            time().value(), boundaries_.constraints().nodes(), U))
    {
        Info << "Starting from the expression initialU" << nl;
    }
    else
    {
        fieldTransfer::fromCells(fields_.U(), U);
        Info << "Starting from the cell values of U and p in "
             << time().timeName() << ", without restart data" << nl;
    }
    fields_.setFlux(U);
    updateViscosity(U, U);
    for (const auto& equation : equations_)
    {
        coupledEquations::start(*equation);
    }
    reported_.takeCells(sources_);
}

void Foam::consistentSplitting::startFromFields()
{
    takeFields();
    feVectorField& U = history_.newest().U;

    boundaries_.updateDirichlet(time().value(), patchMoment::start);
    sources_.beginStep(time().value(), U);
    shiftOpenPressures();
    boundaries_.updateOpen(time().value(), patchMoment::start);

    projectInitialVelocity(spaces_, boundaries_, pressure_.poisson(), U);
    parameters_.noteSpeed(maxOverRanks(U.localMaxMag()));

    if (model() != nullptr)
    {
        showToConditions(U);
        model()->validate(U);
    }
    updateViscosity(U, U);
    sources_.beginStep(time().value(), U);
    updateSources(U, 0);
}

void Foam::consistentSplitting::accelerate(steadyMixing& mixing)
{
    timeLevel& level = history_.newest();
    const auto ownedChange = [](const feField& now,
                                const feField& before) -> scalarField
    {
        return scalarField(
            SubField<scalar>(now, now.nOwned())
            - SubField<scalar>(before, now.nOwned()));
    };

    scalarField change(ownedChange(level.U, history_[1].U));
    std::vector<feField*> fields{&level.U, &level.p};
    for (const auto& equation : equations_)
    {
        if (equation->actsOnFlow())
        {
            fields.push_back(&equation->values());
            change.append(scalarField(
                scales_.top() / equation->scale()
                * ownedChange(equation->values(), equation->level(1).values)));
        }
    }
    mixing.mix(change, fields);
}

void Foam::consistentSplitting::correctModel()
{
    timer_.enter(stageTimer::turbulence);
    if (!transport_.isNewtonian())
    {
        transport_.correct(U());
    }

    model()->correct(U());
}

void Foam::consistentSplitting::undoStep()
{
    history_.retract();
    reported_.update(sources_);
}

void Foam::consistentSplitting::recallStep(
    const std::optional<scalar> pressureLevel)
{
    boundaries_.updateDirichlet(time().value(), patchMoment::stored);
    fields_.setFlux(U());

    if (hasStepped())
    {
        history_.extrapolate(star_);
    }
    sources_.beginStep(time().value(), hasStepped() ? star_.U : U());
    shiftOpenPressures();
    boundaries_.updateOpen(time().value(), patchMoment::stored);
    if (pressureLevel
        && (!boundaries_.open().resistances().empty()
            || sources_.potential() != nullptr))
    {
        boundaries_.open().restorePressureLevel(*pressureLevel);
    }
    reported_.update(sources_);

    if (hasStepped())
    {
        star_.p.set(1, history_[0].pStar);
        star_.psiHat = history_[0].solvedPsi;
        if (!history_[0].extrapolatedU)
        {
            star_.U.set(1, U());
        }
        alpha_ = 0;

        convecting_.update(star_.U);
        updateViscosity(U(), U());
        if (fieldCoupling* coupling = sources_.coupling())
        {
            coupling->take(time().value(), U());
        }
        updateSources(U(), history_[0].meanGradient);

        const schemeParameters::state stored = parameters_.current();
        chooseDamping();
        parameters_.restore(stored);
        setOpenTraction();
        momentum_.prepare(star_, parameters_.gammaNu(), stabilisation_.tau());
        momentum_.setPressure(star_.p, star_.psiHat, 0);
    }
}

Foam::scalar Foam::consistentSplitting::divergentShare()
{
    // A flow that has hardly started is measured against what drives it
    return divergentPart(spaces_, boundaries_, pressure_.poisson())
        .find(U(), 0.1 * scales_.top(), 0.01);
}

Foam::scalar Foam::consistentSplitting::wallPower() const
{
    // The reaction has the friction in it, but works here only with given
    // values
    const feVectorField& given = boundaries_.dirichlet().values();
    feVectorField friction(spaces_.velocity);
    momentum_.addSlipTraction(U(), friction);
    return sumOverRanks(
        reaction().localProduct(given) + friction.localProduct(U())
        - friction.localProduct(given));
}

Foam::scalar Foam::consistentSplitting::hydrostaticWork() const
{
    return hydrostatics_
        ? sumOverRanks(hydrostatics_->change().localProduct(U()))
        : 0;
}

bool Foam::consistentSplitting::isDriven() const
{
    return boundaries_.dirichlet().speed() > 0 || !boundaries_.closed()
        || boundaries_.slip().hasFriction() || sources_.force() != nullptr;
}
