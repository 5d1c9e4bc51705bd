// SPDX-License-Identifier: GPL-3.0-or-later

#include "feFieldAverage.H"

#include "addToRunTimeSelectionTable.H"
#include "caseDictionaries.H"
#include "caseFiles.H"
#include "fileOperation.H"
#include "nodalFile.H"
#include "timeFolders.H"

namespace Foam::functionObjects
{
defineTypeNameAndDebug(feFieldAverage, 0);
addToRunTimeSelectionTable(functionObject, feFieldAverage, dictionary);

namespace
{
constexpr label averageFormat = 2;
}
} // namespace Foam::functionObjects

Foam::functionObjects::feFieldAverage::feFieldAverage(
    const word& name, const Time& time, const dictionary& dict)
    : nodalFunctionObject(name, time, dict),
      restartOnOutput_(dict.getOrDefault("restartOnOutput", false)),
      clock_{0, time.value()}
{
    nodalFunctionObject::read(dict);
    checkKeywords(dict, {"fields", "restartOnRestart", "restartOnOutput"});
    if (dict.getOrDefault("periodicRestart", false)
        || dict.found("restartTime"))
    {
        FatalIOErrorInFunction(dict)
            << "periodicRestart and restartTime are not supported." << nl
            << "Use timeStart or restartOnOutput, or the stock fieldAverage."
            << exit(FatalIOError);
    }

    for (const entry& e : PtrList<entry>(dict.lookup("fields")))
    {
        dictionary own(e.dict());
        own.name() = dict.name() + '.' + e.keyword();
        addItem(e.keyword(), own);
    }
    if (!dict.getOrDefault("restartOnRestart", false) && !postProcess)
    {
        readState();
    }
}

void Foam::functionObjects::feFieldAverage::addItem(
    const word& field, const dictionary& dict)
{
    Foam::checkKeywords(dict, {"mean", "prime2Mean", "base"});
    readChoice(dict, "base", {"time"});

    const feField* values = flow_.fields().findAny(field);
    if (values == nullptr)
    {
        FatalIOErrorInFunction(dict)
            << name() << " cannot average the field " << field << "." << nl
            << "Give one of " << flatOutput(flow_.fields().names())
            << ", and use the stock fieldAverage for others."
            << exit(FatalIOError);
    }

    const bool products = dict.getOrDefault("prime2Mean", false);
    if (dict.getOrDefault("mean", true) || products)
    {
        items_.push_back(
            {field,
             products,
             nodalMoments(*values),
             std::make_unique<fieldTransfer>(
                 flow_.spaces().cells, values->space())});
    }
}

Foam::fileName Foam::functionObjects::feFieldAverage::statePath() const
{
    return fileHandler().objectPath(
        {name() + "State", time_.timeName(), "uniform", time_}, word::null);
}

Foam::wordList Foam::functionObjects::feFieldAverage::fieldNames() const
{
    wordList names;
    for (const item& own : items_)
    {
        names.append(own.field);
    }
    return names;
}

void Foam::functionObjects::feFieldAverage::readState()
{
    const fileName path = findInFirstRank(time_, statePath());
    nodalFile file(path);
    const dictionary& header = file.header();

    const label format = header.getOrDefault<label>("formatVersion", 0);

    // Format 1 was written with each output, before the averages started again
    if (!file.exists() || (format == 1 && restartOnOutput_)
        || header.getOrDefault<scalar>("span", 1) == 0)
    {
        Info << name() << " has no averages to go on from, and starts them"
             << nl;
        return;
    }

    bool fits = file.problem().empty() && format >= 1 && format <= averageFormat
        && header.getOrDefault("fields", wordList()) == fieldNames();
    for (item& own : items_)
    {
        fits = fits && file.read(own.moments.parts());
        own.moments.turnImages();
    }

    clock_.span =
        fits ? max(header.getOrDefault<scalar>("span", 0), scalar(0)) : 0;
    if (fits)
    {
        clock_.end -=
            max(header.getOrDefault<scalar>("sinceSample", 0), scalar(0));
        Info << name() << " goes on from averages over a time of "
             << clock_.span << nl;
    }
    else
    {
        WarningInFunction
            << "The averages in " << path
            << (file.problem().empty()
                    ? " are for other fields or elements, or for another order"
                    : " are damaged")
            << ": they start again." << endl;
    }
}

void Foam::functionObjects::feFieldAverage::writeRestart()
{
    OStringStream os;
    os.precision(17);
    os.writeEntry("formatVersion", averageFormat);
    os.writeEntry("fields", fieldNames());
    os.writeEntry("span", clock_.span);
    os.writeEntry("sinceSample", time_.value() - clock_.end);

    std::vector<std::vector<const feField*>> groups;
    for (std::size_t i = 0; i < items_.size() && clock_.span > 0; ++i)
    {
        const std::vector<feField*> parts = items_[i].moments.parts();
        groups.emplace_back(parts.begin(), parts.end());
    }

    IStringStream text(os.str());
    if (!nodalFile::write(statePath(), dictionary(text), groups))
    {
        failToWrite(statePath());
    }
}

bool Foam::functionObjects::feFieldAverage::execute()
{
    if (const scalar share = clock_.advance(time_); share > 0)
    {
        for (item& own : items_)
        {
            own.moments.add(*flow_.fields().findAny(own.field), share);
        }
    }
    return true;
}

template<class Type>
void Foam::functionObjects::feFieldAverage::writeSum(
    const item& from,
    const word& name,
    const dimensionSet& dimensions,
    const std::vector<std::pair<const feScalarField*, Type>>& terms)
{
    const auto named = [this](const word& field) -> IOobject {
        return {field, time_.timeName(), mesh_};
    };

    volScalarField part(
        named(name + "Part"), mesh_, dimensionedScalar(dimensions, Zero));
    if (!mesh_.foundObject<volFieldOf<Type>>(name))
    {
        regIOobject::store(new volFieldOf<Type>(
            named(name), mesh_, dimensioned<Type>(dimensions, Zero)));
    }

    auto& sum = mesh_.lookupObjectRef<volFieldOf<Type>>(name);
    sum == dimensioned<Type>(dimensions, Zero);
    for (const auto& [nodal, factor] : terms)
    {
        from.transfer->toField<scalar>(*nodal, part);
        sum == sum + part* factor;
    }
    sum.correctBoundaryConditions();
    if (!sum.write())
    {
        failToWrite(sum.objectPath());
    }
}

void Foam::functionObjects::feFieldAverage::writeScalar(const item& from)
{
    const dimensionSet& unit =
        mesh_.lookupObject<volScalarField>(from.field).dimensions();
    writeSum<scalar>(
        from, from.field + "Mean", unit, {{&from.moments.mean(0), 1.0}});
    if (from.writesProducts)
    {
        writeSum<scalar>(
            from,
            from.field + "Prime2Mean",
            sqr(unit),
            {{&from.moments.product(0, 0), 1.0}});
    }
}

void Foam::functionObjects::feFieldAverage::writeVector(const item& from)
{
    const solutionPlane& plane = flow_.spaces().mesh.plane();
    const auto along = [&plane](const label i)
    {
        vector local(Zero);
        local[i] = 1;
        return plane.toGlobal(local);
    };

    std::vector<std::pair<const feScalarField*, vector>> means;
    std::vector<std::pair<const feScalarField*, symmTensor>> products;
    for (label j = 0; j < plane.dim(); ++j)
    {
        means.emplace_back(&from.moments.mean(j), along(j));
        for (label i = 0; i <= j; ++i)
        {
            products.emplace_back(
                &from.moments.product(i, j),
                (i == j ? 1 : 2) * symm(along(i) * along(j)));
        }
    }

    writeSum(from, from.field + "Mean", dimVelocity, means);
    if (from.writesProducts)
    {
        writeSum(from, from.field + "Prime2Mean", sqr(dimVelocity), products);
    }
}

bool Foam::functionObjects::feFieldAverage::write()
{
    if (clock_.span == 0)
    {
        return true;
    }

    for (const item& own : items_)
    {
        flow_.fields().find<vector>(own.field) != nullptr ? writeVector(own)
                                                          : writeScalar(own);
    }
    clock_.span = restartOnOutput_ ? 0 : clock_.span;
    return true;
}
