// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowView.H"

#include "flowSystem.H"
#include "transportEquation.H"

namespace Foam
{
namespace
{

const flowSystem& findFlow(const fvMesh& mesh, const word& name)
{
    if (!mesh.time().foundObject<flowSystem>(flowModel::typeName))
    {
        FatalErrorInFunction
            << "The function object " << name << " reads the nodal solution,"
            << " and works only while consistentSplitSAVFoam runs."
            << exit(FatalError);
    }
    return mesh.time().lookupObject<flowSystem>(flowModel::typeName);
}

} // namespace
} // namespace Foam

Foam::flowView::flowView(const fvMesh& mesh, const word& asking)
    : flow_(findFlow(mesh, asking))
{
}

const Foam::flowSpaces& Foam::flowView::spaces() const
{
    return flow_.spaces();
}

const Foam::nodalFields& Foam::flowView::fields() const
{
    return flow_.nodal();
}

bool Foam::flowView::hasStepped() const
{
    return flow_.hasStepped();
}

bool Foam::flowView::levelIsFree() const
{
    return flow_.boundaries().roles().levelIsFree();
}

Foam::scalar Foam::flowView::psi() const
{
    return flow_.psi();
}

Foam::energyBalance Foam::flowView::energy() const
{
    return energyBalance(flow_);
}

std::unique_ptr<Foam::patchForces> Foam::flowView::forcesOn(
    const labelUList& patches) const
{
    if (flow_.boundaries().roles().anyJumps(patches))
    {
        FatalErrorInFunction
            << "Our function objects cannot give the force on a fan or a "
               "porous baffle."
            << nl
            << "Use the stock forces for those patches in system/controlDict."
            << exit(FatalError);
    }
    return std::make_unique<patchForces>(flow_, patches);
}

bool Foam::flowView::transports(const word& field) const
{
    return dynamic_cast<const transportEquation*>(flow_.equations().find(field))
        != nullptr;
}

Foam::scalarField Foam::flowView::inflowOf(const word& field) const
{
    return dynamic_cast<transportEquation&>(*flow_.equations().find(field))
        .inflow();
}

const Foam::labelList& Foam::flowView::fluxPatches() const
{
    return flow_.boundaries().fluxPatches();
}

Foam::scalar Foam::flowView::outflow(const label patchi) const
{
    return flow_.fields().outflow(patchi);
}
