// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellSources.H"

#include "cellSetOption.H"
#include "codedSources.H"
#include "fvMatrices.H"
#include "porosityModel.H"
#include "textFiles.H"

namespace Foam
{
namespace
{

word optionsFolder(const fvMesh& mesh)
{
    const Time& time = mesh.time();
    const bool inConstant =
        textFile(time.globalPath() / time.constant() / "fvOptions").hasEntries;
    if (inConstant
        && !optionalDictionary(mesh, time.system(), "fvOptions").empty())
    {
        Info << "system/fvOptions is left aside, as constant/fvOptions exists"
             << nl;
    }
    return inConstant ? time.constant() : time.system();
}

//- Add a source Su + Sp U with all of Sp implicit. OpenFOAM would leave a
//  negative one explicit, so it is found from the source at two velocities.
void addLinear(
    fv::option& option, const volVectorField& U, fvVectorMatrix& equation)
{
    const auto sourceAt = [&](const vector& value) -> vectorField
    {
        volVectorField uniform(
            IOobject(
                U.name(),
                U.instance(),
                U.db(),
                IOobject::NO_READ,
                IOobject::NO_WRITE,
                false),
            U.mesh(),
            dimensionedVector(U.name(), U.dimensions(), value));

        fvVectorMatrix part(uniform, equation.dimensions());
        option.addSup(part, option.applyToField(U.name()));
        return vectorField(part.diag() * value - part.source());
    };

    const vectorField atRest(sourceAt(Zero));
    equation.source() -= atRest;
    equation.diag() += (sourceAt(vector::one) - atRest)().component(0);
}

} // namespace
} // namespace Foam

Foam::cellSources::cellSources(const volVectorField& U)
    : U_(U), file_(U.mesh(), optionsFolder(U.mesh()), "fvOptions", true)
{
    for (const entry& e : file_.optionalSubDict("options"))
    {
        if (e.isDict() && e.dict().getOrDefault("active", true))
        {
            add(e.keyword(), e.dict());
        }
    }
}

Foam::cellSources::~cellSources() = default;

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
    const_cast<Time&>(mesh.time()).libs().open(fileName("libfvOptions.so"));
    std::unique_ptr<fv::option> option(fv::option::New(name, dict, mesh).ptr());

    if (option->applyToField(U_.name()) < 0
        || (mean && option->coeffs().found("timeStart")))
    {
        FatalIOErrorInFunction(dict)
            << "The fvOption " << name << " must act on U"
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
    return std::any_of(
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
        if (last != index && s.option->type() == "vectorCodedSource")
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
        else if (s.option->type() == "vectorSemiImplicitSource")
        {
            addLinear(*s.option, U_, equation);
        }
        else
        {
            addCodedSource(*s.option, U_, equation);
        }
    }

    force = -equation.source() / mesh.V().field();
    drag = resistance.primitiveField()
        - equation.diag() / mesh.V().field() * tensor::I;
}
