// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellSources.H"

#include "IOporosityModelList.H"
#include "cellSetOption.H"
#include "fvMatrices.H"
#include "optionSources.H"
#include "stockObjects.H"
#include "writeFile.H"
#include <utility>

namespace Foam
{
namespace
{

//- The largest face of each cell, over its volume
tmp<scalarField> inverseHeights(const fvMesh& mesh)
{
    auto result = tmp<scalarField>::New(mesh.nCells(), Zero);
    const auto raise = [&](const labelUList& cells, const scalarField& areas)
    {
        forAll(cells, i)
        {
            scalar& own = result.ref()[cells[i]];
            own = max(own, areas[i] / mesh.V()[cells[i]]);
        }
    };
    raise(mesh.owner(), mesh.magSf());
    raise(mesh.neighbour(), mesh.magSf());
    for (const fvPatch& patch : mesh.boundary())
    {
        raise(patch.faceCells(), patch.magSf());
    }
    return result;
}

//- Make a call in which an option neither prints nor adds a row to its file
void withoutReport(fv::option& option, const std::function<void()>& call)
{
    auto* writer = dynamic_cast<functionObjects::writeFile*>(&option);
    const auto setWriting = [&](const bool on)
    {
        if (writer != nullptr)
        {
            dictionary entries(option.coeffs());
            entries.set(
                "writeToFile", on && entries.getOrDefault("writeToFile", true));
            writer->writeFile::read(entries);
        }
    };
    setWriting(false);
    quietly(call);
    setWriting(true);
}

} // namespace
} // namespace Foam

Foam::cellSources::cellSources(caseFields& fields, caseOptions& options)
    : fields_(fields), zones_(options.zones())
{
    for (fv::option* option : options.take(fields.U().name()))
    {
        add(*option);
    }
}

void Foam::cellSources::add(fv::option& option)
{
    if (isOfType(option, "(m|patchM)eanVelocityForce"))
    {
        if (mean_ != nullptr || option.coeffs().found("timeStart"))
        {
            FatalIOErrorInFunction(option.coeffs())
                << "The fvOption " << option.name() << " of type "
                << option.type() << " is not supported." << nl
                << "A case can have that only once, and with no timeStart."
                << exit(FatalIOError);
        }
        mean_ = &option;
    }
    else if (!limits_.add(option))
    {
        const char* disks =
            "(a|radialA)ctuationDiskSource|rotorDisk|fanMomentumSource";
        (isOfType(option, "explicitPorositySource")           ? porous_
             : isOfType(option, "vectorFixedValueConstraint") ? fixing_
             : isOfType(option, disks)                        ? disks_
                                                              : plain_)
            .push_back(&option);
    }
}

bool Foam::cellSources::readFlux() const
{
    return hasDisks()
        || std::any_of(
               plain_.begin(),
               plain_.end(),
               [](const fv::option* option)
               { return !isOfType(*option, ".*SemiImplicitSource"); });
}

std::optional<Foam::cellSources::meanVelocity> Foam::cellSources::mean() const
{
    if (mean_ == nullptr)
    {
        return {};
    }
    const dictionary& entries = mean_->coeffs();
    return meanVelocity{
        entries.get<vector>("Ubar"),
        static_cast<const fv::cellSetOption&>(*mean_).cells(),
        isOfType(*mean_, "patch.*") ? entries.get<word>("patch") : word::null,
        entries};
}

void Foam::cellSources::evaluate(
    const scalar nu, const scalar speed, vectorField& force, tensorField& drag)
{
    const volVectorField& U = fields_.U();
    const fvMesh& mesh = U.mesh();

    fvVectorMatrix equation(U, dimVolume * dimVelocity / dimTime);
    volTensorField resistance(
        IOobject("resistance", mesh.time().timeName(), mesh),
        mesh,
        dimensionedTensor(dimless / dimTime, Zero));

    const label index = mesh.time().timeIndex();
    const label last = std::exchange(triedAt_, index);
    for (fv::option* option : plain_)
    {
        if (last != index)
        {
            checkOnlyAddsSource(*option, U, last == labelMin);
        }
        if (option->isActive())
        {
            addOptionSource(*option, U, equation);
        }
    }
    for (fv::option* option : fixing_)
    {
        // It leaves about its inverse as the error of a fixed value
        constexpr scalar stiffness = 1e4;

        if (option->isActive())
        {
            const scalarField perLength(inverseHeights(mesh));
            addFixedValue<vector>(
                *option,
                perLength * (speed + nu * perLength),
                stiffness,
                equation);
        }
    }
    for (fv::option* option : porous_)
    {
        if (option->isActive())
        {
            mesh.lookupObjectRef<porosityModel>(option->name())
                .addResistance(equation, resistance, false);
        }
    }
    if (zones_ != nullptr)
    {
        zones_->addResistance(equation, resistance, false);
    }

    force = -equation.source() / mesh.V().field();
    drag = resistance.primitiveField()
        - equation.diag() / mesh.V().field() * tensor::I;
}

Foam::tmp<Foam::vectorField> Foam::cellSources::diskForces(const bool report)
{
    const volVectorField& U = fields_.U();
    fvVectorMatrix equation(U, dimVolume * dimVelocity / dimTime);
    for (fv::option* option : disks_)
    {
        const auto addSource = [&] { addOptionSource(*option, U, equation); };
        if (option->isActive())
        {
            report ? addSource() : withoutReport(*option, addSource);
        }
    }
    return -equation.source() / U.mesh().V().field();
}

void Foam::cellSources::evaluateDisks(
    const scalar speed, vectorField& force, tensorField& drag)
{
    // Small beside the flow, and large beside the tolerance of a rotor's trim
    const scalar added = 1e-3 * speed;

    volVectorField& U = fields_.U();
    surfaceScalarField& phi = fields_.phi();
    const auto push = [&](const vector& by)
    {
        U.primitiveFieldRef() += by;
        phi += dimensionedVector("by", dimVelocity, by) & U.mesh().Sf();
    };

    // Row d has the forces at a higher speed in the direction d
    drag = tensorField(U.size(), Zero);
    for (direction d = 0; d < vector::nComponents; ++d)
    {
        const vector unit = tensor::I.row(d);
        push(added * unit);
        drag += unit * diskForces(false);
        push(-added * unit);
    }

    // The last evaluation is the one whose field an option writes
    const label index = U.time().timeIndex();
    const bool isStep = index != U.time().startTimeIndex();
    force = diskForces(std::exchange(reportedAt_, index) != index && isStep);

    // Along the force, and only where that falls as the fluid follows it
    forAll(drag, celli)
    {
        const vector along = normalised(force[celli]);
        const scalar rise =
            along & (drag[celli] - vector::one * force[celli]) & along;
        drag[celli] = max(-rise / added, scalar(0)) * along * along;
    }
}
