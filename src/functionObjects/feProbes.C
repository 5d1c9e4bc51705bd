// SPDX-License-Identifier: GPL-3.0-or-later

#include "feProbes.H"

#include "addToRunTimeSelectionTable.H"
#include "meshLocation.H"
#include "pointValue.H"

namespace Foam::functionObjects
{
defineTypeNameAndDebug(feProbes, 0);
addToRunTimeSelectionTable(functionObject, feProbes, dictionary);
} // namespace Foam::functionObjects

Foam::functionObjects::feProbes::feProbes(
    const word& name, const Time& time, const dictionary& dict)
    : nodalFunctionObject(name, time, dict)
{
    feProbes::read(dict);
}

bool Foam::functionObjects::feProbes::read(const dictionary& dict)
{
    nodalFunctionObject::read(dict);
    checkKeywords(
        dict,
        {"fields",
         "probeLocations",
         "includeOutOfBounds",
         "interpolationScheme",
         "fixedLocations",
         "sampleOnExecute"});

    onExecute_ = dict.getOrDefault("sampleOnExecute", false);
    areFixed_ = dict.getOrDefault("fixedLocations", true);
    foundAt_ = flow_.spaces().mesh.nMoves();
    if (dict.getOrDefault<word>("interpolationScheme", "") == "cell")
    {
        WarningInFunction << name() << " evaluates the elements, whatever"
                          << " interpolationScheme says: probes gives cell"
                          << " values." << endl;
    }

    fields_ = selectFields(dict, "fields");

    const feMesh& mesh = flow_.spaces().mesh;
    const pointField positions(dict.get<List<point>>("probeLocations"));

    probes_.clear();
    forAll(positions, number)
    {
        const meshLocation location(mesh, positions[number]);
        const probe next{
            number,
            positions[number],
            location.found(),
            location.element(),
            location.xi()};

        if (!next.found)
        {
            WarningInFunction << "The probe at " << next.position << " of "
                              << name() << " lies outside the mesh." << endl;
            if (!dict.getOrDefault("includeOutOfBounds", true))
            {
                continue;
            }
        }

        probes_.push_back(next);
    }
    return true;
}

Foam::OFstream* Foam::functionObjects::feProbes::stream(const word& field)
{
    const bool isNew = streams_.count(field) == 0;
    autoPtr<OFstream>& os = streams_[field];
    if (isNew)
    {
        os = openBare(field);
    }
    if (isNew && os)
    {
        for (const probe& p : probes_)
        {
            *os << "# Probe " << p.number << ' ' << p.position
                << (p.found ? "" : "  # Not Found") << nl;
        }
        *os << "# Time";
        for (const probe& p : probes_)
        {
            *os << tab << p.number;
        }
        *os << nl;
    }
    return os.get();
}

template<class Type>
void Foam::functionObjects::feProbes::sample(
    const word& field, const feFieldOf<Type>& nodal, const bool write)
{
    Field<Type> values(label(probes_.size()), Zero);
    forAll(values, i)
    {
        const probe& p = probes_[i];
        if (p.element >= 0)
        {
            values[i] = pointValue<Type>(nodal, p.element, p.xi, p.position);
        }
    }
    sumOverRanks(
        reinterpret_cast<scalar*>(values.data()),
        values.size() * pTraits<Type>::nComponents);

    DynamicList<Type> inside;
    forAll(values, i)
    {
        if (probes_[i].found)
        {
            inside.append(values[i]);
        }
    }
    if (!inside.empty())
    {
        setResult("average(" + field + ")", sum(inside) / inside.size());
        setResult("min(" + field + ")", min(inside));
        setResult("max(" + field + ")", max(inside));
        setResult("size(" + field + ")", inside.size());
    }

    if (OFstream* os = write ? stream(field) : nullptr)
    {
        *os << time_.timeName();
        forAll(values, i)
        {
            *os << tab
                << (probes_[i].found ? values[i]
                                     : -VGREAT * pTraits<Type>::one);
        }
        endRow(*os);
    }
}

void Foam::functionObjects::feProbes::followMesh()
{
    const feMesh& mesh = flow_.spaces().mesh;
    if (!areFixed_ || std::exchange(foundAt_, mesh.nMoves()) == mesh.nMoves())
    {
        return;
    }

    for (probe& p : probes_)
    {
        const meshLocation location(mesh, p.position, p.element);
        p.found = location.found();
        p.element = location.element();
        p.xi = location.xi();
    }
}

void Foam::functionObjects::feProbes::sampleAll(const bool write)
{
    followMesh();
    for (const word& field : fields_)
    {
        if (const feVectorField* nodal = flow_.fields().find<vector>(field))
        {
            sample<vector>(field, *nodal, write);
        }
        else
        {
            sample<scalar>(field, *flow_.fields().find<scalar>(field), write);
        }
    }
}

bool Foam::functionObjects::feProbes::execute()
{
    if (onExecute_)
    {
        sampleAll(false);
    }
    return true;
}

bool Foam::functionObjects::feProbes::write()
{
    sampleAll(true);
    return true;
}
