// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellSources.H"

#include "caseFiles.H"
#include "cellSetOption.H"
#include "fvMatrices.H"
#include "optionSources.H"
#include "porosityModel.H"
#include "rankMessages.H"

#include <utility>

Foam::cellSources::cellSources(
    const volVectorField& U, const bool heat, const wordList& ofModel)
    : U_(U), file_(U.mesh(), optionsFolder(U.mesh()), "fvOptions", true),
      porosityFile_(U.mesh(), U.time().constant(), "porosityProperties", true)
{
    for (const entry& e : file_.optionalSubDict("options"))
    {
        if (e.isDict() && e.dict().getOrDefault("active", true)
            && !ofModel.found(e.keyword()) && !(heat && isForScalars(e.dict())))
        {
            add(e.keyword(), e.dict());
        }
    }
    for (const entry& e : porosityFile_)
    {
        if (e.isDict() && e.dict().getOrDefault("active", true))
        {
            const auto name = e.dict().get<keyType>("cellZone");
            if (!onAnyRank(!U.mesh().cellZones().indices(name).empty()))
            {
                FatalIOErrorInFunction(e.dict())
                    << "The cellZone " << name << " of " << e.keyword()
                    << " is missing." << nl
                    << "Make it with topoSet, or in blockMeshDict."
                    << exit(FatalIOError);
            }
            checkNameIsFree(e.keyword(), e.dict());
            loadLinkedLibraries(U.time());
            zones_.emplace_back(
                porosityModel::New(e.keyword(), U.mesh(), e.dict()).ptr());
        }
    }
}

Foam::cellSources::~cellSources() = default;

void Foam::cellSources::checkNameIsFree(
    const word& name, const dictionary& dict) const
{
    if (U_.mesh().foundObject<regIOobject>(name))
    {
        FatalIOErrorInFunction(dict)
            << "The porous zone " << name << " has the name of a field or"
            << " of another zone: rename it." << exit(FatalIOError);
    }
}

void Foam::cellSources::add(const word& name, const dictionary& dict)
{
    const wordList supported{
        "vectorSemiImplicitSource",
        "vectorCodedSource",
        "explicitPorositySource",
        "meanVelocityForce"};

    const word type = dict.get<word>("type");
    const bool mean = type == "meanVelocityForce";
    if (!supported.found(type) || (mean && meanOption_))
    {
        FatalIOErrorInFunction(dict)
            << "The fvOption " << name << " of type " << type
            << " is not supported." << nl << "Use " << flatOutput(supported)
            << ", the last only once, or set active no." << exit(FatalIOError);
    }

    const fvMesh& mesh = U_.mesh();
    if (type == "explicitPorositySource")
    {
        checkNameIsFree(name, dict);
    }
    std::unique_ptr<fv::option> option = makeOption(name, dict, mesh);

    if (option->applyToField(U_.name()) < 0
        || (mean && option->coeffs().found("timeStart")))
    {
        FatalIOErrorInFunction(dict)
            << "The fvOption " << name << " must act on " << U_.name()
            << (mean ? ", with no timeStart." : ".") << exit(FatalIOError);
    }

    if (mean)
    {
        meanOption_ = std::move(option);
        return;
    }

    sources_.push_back(
        {std::move(option),
         type == "explicitPorositySource"
             ? &mesh.lookupObjectRef<porosityModel>(name)
             : nullptr});
}

bool Foam::cellSources::anyPorous() const
{
    return !zones_.empty()
        || std::any_of(
            sources_.begin(),
            sources_.end(),
            [](const source& s) { return s.porosity != nullptr; });
}

std::optional<Foam::cellSources::meanVelocity> Foam::cellSources::mean() const
{
    if (!meanOption_)
    {
        return {};
    }
    return meanVelocity{
        meanOption_->coeffs().get<vector>("Ubar"),
        static_cast<const fv::cellSetOption&>(*meanOption_).cells()};
}

void Foam::cellSources::evaluate(vectorField& force, tensorField& drag)
{
    const fvMesh& mesh = U_.mesh();
    fvVectorMatrix equation(U_, dimVolume * dimVelocity / dimTime);
    volTensorField resistance(
        IOobject("resistance", mesh.time().timeName(), mesh),
        mesh,
        dimensionedTensor(dimless / dimTime, Zero));

    const label index = mesh.time().timeIndex();
    const label last = std::exchange(triedAt_, index);

    for (source& s : sources_)
    {
        if (last != index)
        {
            checkOnlyAddsSource(*s.option, U_, last == labelMin);
        }
        if (!s.option->isActive())
        {
            continue;
        }
        if (s.porosity != nullptr)
        {
            s.porosity->addResistance(equation, resistance, false);
        }
        else
        {
            addOptionSource(*s.option, U_, equation);
        }
    }
    for (const std::unique_ptr<porosityModel>& zone : zones_)
    {
        zone->addResistance(equation, resistance, false);
    }

    force = -equation.source() / mesh.V().field();
    drag = resistance.primitiveField()
        - equation.diag() / mesh.V().field() * tensor::I;
}
