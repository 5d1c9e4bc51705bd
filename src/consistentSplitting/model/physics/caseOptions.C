// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseOptions.H"

#include "IOporosityModelList.H"
#include "caseDictionaries.H"
#include "caseFiles.H"
#include "caseReader.H"
#include "fvOptions.H"
#include "rankMessages.H"
#include "stockObjects.H"

namespace Foam
{
namespace
{

//- constant or system, whichever has the fvOptions that count
word optionsFolder(const fvMesh& mesh)
{
    const Time& time = mesh.time();
    const bool inConstant =
        optionalFile(mesh, time.constant(), "fvOptions", false).isPresent();
    if (inConstant
        && !optionalDictionary(mesh, time.system(), "fvOptions").empty())
    {
        Info << "system/fvOptions is left aside, as constant/fvOptions exists"
             << nl;
    }
    return inConstant ? time.constant() : time.system();
}

//- A porosityModel stands in the registry under its name
void checkNameIsFree(const entry& zone, const fvMesh& mesh)
{
    if (mesh.foundObject<regIOobject>(zone.keyword()))
    {
        FatalIOErrorInFunction(zone.dict())
            << "The porous zone " << zone.keyword()
            << " has the name of a field or"
            << " of another zone: rename it." << exit(FatalIOError);
    }
}

} // namespace
} // namespace Foam

Foam::caseOptions::caseOptions(
    const fvMesh& mesh, const caseApplication& application)
    : file_(mesh, optionsFolder(mesh), "fvOptions", true),
      porosityFile_(mesh, mesh.time().constant(), "porosityProperties", true)
{

    if (application.knowsTurbulence() || !file_.empty())
    {
        makeOptions(mesh);
    }
    if (application.hasPorousZones() || !porosityFile_.empty())
    {
        makeZones(mesh);
    }
}

Foam::caseOptions::~caseOptions() = default;

void Foam::caseOptions::makeZones(const fvMesh& mesh)
{
    const dictionary active = activeEntries(porosityFile_);
    for (const entry& e : porosityFile_)
    {
        if (e.isDict() && !active.found(e.keyword()))
        {
            Info << "The porous zone " << e.keyword() << " is left out, as it"
                 << " has active no. porousSimpleFoam would apply it." << nl;
        }
    }

    for (const entry& e : active)
    {
        const auto name = e.dict().get<keyType>("cellZone");
        if (!onAnyRank(!mesh.cellZones().indices(name).empty()))
        {
            FatalIOErrorInFunction(e.dict())
                << "The cellZone " << name << " of " << e.keyword()
                << " is missing." << nl
                << "Make it with topoSet, or in blockMeshDict."
                << exit(FatalIOError);
        }
        checkNameIsFree(e, mesh);
        loadLinkedLibraries(mesh.time());
    }

    const hiddenFile unread("porosityProperties");
    quietly([&] { zones_ = std::make_unique<IOporosityModelList>(mesh); });
    zones_->merge(porosityFile_);
    zones_->reset(active);
}

void Foam::caseOptions::makeOptions(const fvMesh& mesh)
{
    const dictionary active = activeEntries(file_.optionalSubDict("options"));

    const hiddenFile unread("fvOptions");
    fv::options& list = fv::options::New(mesh);
    list.merge(file_);
    for (const entry& e : active)
    {
        if (e.dict().get<word>("type") == "explicitPorositySource")
        {
            checkNameIsFree(e, mesh);
        }
        loadLinkedLibraries(mesh.time());
        blameOn(
            "the fvOption " + e.keyword() + " of type "
                + e.dict().get<word>("type") + " in " + file_.objectPath(),
            "Correct it, or set active no.",
            [&] {
                options_.push_back(
                    fv::option::New(e.keyword(), e.dict(), mesh).ptr());
            });
        list.optionList::append(options_.back());
    }
}

Foam::IOporosityModelList* Foam::caseOptions::zones() const
{
    return zones_ && !zones_->porosityModelList::empty() ? zones_.get()
                                                         : nullptr;
}

std::vector<Foam::fv::option*> Foam::caseOptions::take(const word& field)
{
    solved_.append(field);
    std::vector<fv::option*> own;
    for (fv::option* option : options_)
    {
        if (const label i = option->applyToField(field); i >= 0)
        {
            option->setApplied(i);
            taken_.insert(option->name());
            own.push_back(option);
        }
    }
    return own;
}

void Foam::caseOptions::checkAllAct(const wordList& ofModel)
{
    for (const word& field : ofModel)
    {
        take(field);
    }
    for (const fv::option* option : options_)
    {
        if (!taken_.found(option->name()))
        {
            FatalIOErrorInFunction(file_)
                << "The fvOption " << option->name() << " of type "
                << option->type() << " must act on a field that is solved for: "
                << flatOutput(solved_) << "." << nl
                << "Correct its fields, or set active no."
                << " A scalar of a function object has its fvOptions in that"
                << " entry." << exit(FatalIOError);
        }
    }
}
