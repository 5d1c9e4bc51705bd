// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowModel.H"

#include "Time.H"
#include "caseEquations.H"
#include "supportedPhysics.H"

namespace Foam
{
defineTypeNameAndDebug(flowModel, 0);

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

Foam::flowModel::flowModel(const fvMesh& mesh)
    : regIOobject(IOobject(typeName, mesh.time().timeName(), mesh.time())),
      controls_(supported(mesh)),
      mover_(
          meshMoves(mesh.time()) ? std::make_unique<meshMover>(mesh, controls_)
                                 : nullptr),
      spaces_(mesh, controls_, mover_ != nullptr),
      fields_(placed(mesh), spaces_), transport_(spaces_, controls_, fields_),
      stock_(controls_.application, controls_.physics, fields_),
      options_(mesh, controls_.application), boundaries_(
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
      nodal_(fields_), reported_(parts()), sources_(partsWithEquations())
{
    const auto attach = [this](auto& field)
    {
        for (auto& patch : field.boundaryFieldRef())
        {
            if (auto* own = dynamic_cast<steppedCondition*>(&patch))
            {
                own->attach(
                    controls_.steady,
                    viscosity_.isConstant() ? viscosity_.mean() : 0);
                stepped_.push_back(own);
            }
        }
    };
    attach(fields_.U());
    attach(fields_.p());

    options_.checkAllAct(
        model() != nullptr ? model()->fieldNames() : wordList());
}

const Foam::fvMesh& Foam::flowModel::placed(const fvMesh& mesh)
{
    if (mover_)
    {
        mover_->rewind();
        spaces_.mesh.followPoints();
    }
    return mesh;
}

Foam::flowParts Foam::flowModel::parts()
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
        inertia_,
        stock_,
        options_};
}

Foam::flowParts Foam::flowModel::partsWithEquations()
{
    addCaseEquations(parts());
    return parts();
}

void Foam::flowModel::checkInviscid() const
{
    const patchRoles& roles = boundaries_.roles();
    if (viscosity_.isZero()
        && (controls_.steady || controls_.asInPaper || !roles.dirichlet.empty()
            || !roles.open.empty()))
    {
        FatalIOErrorInFunction(viscosity_.properties())
            << "nu is 0: give a positive viscosity." << nl
            << "Only a transient flow between slip or periodic patches can do"
            << " without one, and not in the paper's scheme."
            << exit(FatalIOError);
    }
}

void Foam::flowModel::readProperties()
{
    viscosity_.read();
    checkInviscid();
    sources_.read();
    for (const auto& equation : equations_)
    {
        equation->read();
    }
}

void Foam::flowModel::takeFields()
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

void Foam::flowModel::acceptStep()
{
    if (mover_)
    {
        mover_->accept();
    }

    if (!stepped_.empty())
    {
        fields_.setFlux(U());
    }
    for (steppedCondition* condition : stepped_)
    {
        condition->acceptStep();
    }
}

void Foam::flowModel::correctModel()
{
    if (!transport_.isNewtonian())
    {
        transport_.correct(U());
    }

    model()->correct(U());
}

bool Foam::flowModel::isDriven() const
{
    return boundaries_.dirichlet().speed() > 0 || !boundaries_.closed()
        || boundaries_.slip().hasFriction() || sources_.force() != nullptr
        || mover_;
}

bool Foam::flowModel::readsCells() const
{
    return boundaries_.readsCaseFields() || equations_.readCells()
        || options_.any() || !transport_.isNewtonian()
        || (mover_ && mover_->readsCells());
}

void Foam::flowModel::setCells()
{
    nodal_.setCells();
    stock_.update(transport_.properties());
}

void Foam::flowModel::showEquations()
{
    if (readsCells())
    {
        equations_.showInCells();
        stock_.update(transport_.properties());
    }
}

void Foam::flowModel::showToConditions(const feVectorField& U)
{
    fields_.setVelocity(U);
    fields_.setFlux(U);
}

void Foam::flowModel::shiftOpenPressures()
{
    const feScalarField* shift =
        boundaries_.closed() ? nullptr : reported_.shift(sources_);
    if (shift != nullptr)
    {
        boundaries_.open().shiftPressures(*shift);
    }
}

void Foam::flowModel::updateViscosity(
    const feVectorField& solution, const feVectorField& guess)
{
    viscosity_.update(solution, guess);
    if (boundaries_.friction().any())
    {
        boundaries_.friction().update(
            viscosity_.effective(),
            viscosity_.nodal(),
            boundaries_.dirichlet().values());
    }
}

std::vector<Foam::feField*> Foam::flowModel::actingFields() const
{
    std::vector<feField*> fields;
    for (const auto& equation : equations_)
    {
        if (equation->actsOnFlow())
        {
            fields.push_back(&equation->values());
        }
    }
    return fields;
}
