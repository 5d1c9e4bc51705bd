// SPDX-License-Identifier: GPL-3.0-or-later

#include "feProbes.H"

#include "addToRunTimeSelectionTable.H"
#include "meshLocation.H"

namespace Foam::functionObjects
{
defineTypeNameAndDebug(feProbes, 0);
addToRunTimeSelectionTable(functionObject, feProbes, dictionary);
} // namespace Foam::functionObjects

Foam::functionObjects::feProbes::feProbes(
    const word& name, const Time& time, const dictionary& dict)
    : feFunctionObject(name, time, dict)
{
    feProbes::read(dict);
}

bool Foam::functionObjects::feProbes::read(const dictionary& dict)
{
    feFunctionObject::read(dict);
    checkKeywords(dict, {"fields", "probeLocations", "includeOutOfBounds"});

    fields_ = dict.get<wordRes>("fields");
    for (const wordRe& pattern : fields_)
    {
        if (!pattern.match("U") && !pattern.match("p"))
        {
            FatalIOErrorInFunction(dict)
                << name() << " cannot sample the field " << pattern << "." << nl
                << "Give U or p, and use the stock probes for others."
                << exit(FatalIOError);
        }
    }

    const feMesh& mesh = flow_.spaces().mesh;
    const pointField positions(dict.get<List<point>>("probeLocations"));

    probes_.clear();
    forAll(positions, number)
    {
        const meshLocation location(mesh, positions[number]);
        probe next{
            number,
            positions[number],
            location.found(),
            location.element(),
            {}};

        if (!next.found)
        {
            WarningInFunction << "The probe at " << next.position << " of "
                              << name() << " lies outside the mesh." << endl;
            if (!dict.getOrDefault("includeOutOfBounds", true))
            {
                continue;
            }
        }

        for (label order = 1; order <= 2 && next.element >= 0; ++order)
        {
            const lagrangeElement& element =
                lagrangeElement::of(mesh.reference(next.element), order);
            for (label node = 0; node < element.nNodes(); ++node)
            {
                next.shapes[order - 1].append(
                    element.value(node, location.xi()));
            }
        }
        probes_.push_back(next);
    }
    return true;
}

Foam::OFstream& Foam::functionObjects::feProbes::stream(const word& field)
{
    std::unique_ptr<OFstream>& os = streams_[field];
    if (!os)
    {
        const fileName folder = time_.globalPath() / outputPrefix / name()
            / time_.timeName(time_.startTime().value());
        mkDir(folder);
        os = std::make_unique<OFstream>(folder / field);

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
    return *os;
}

template<class Type>
void Foam::functionObjects::feProbes::writeField(
    const word& field, const feFieldOf<Type>& nodal)
{
    if (!fields_.match(field))
    {
        return;
    }

    Field<Type> values(label(probes_.size()), Zero);
    forAll(values, i)
    {
        const scalarList& shapes = probes_[i].shapes[nodal.space().order() - 1];
        forAll(shapes, j)
        {
            const label node = nodal.space().nodes(probes_[i].element)[j];
            values[i] += shapes[j] * globalValue(nodal, node);
        }
        values[i] =
            nodal.space().mesh().plane().turnTo(probes_[i].position, values[i]);
    }
    sumOverRanks(
        reinterpret_cast<scalar*>(values.data()),
        values.size() * pTraits<Type>::nComponents);

    if (Pstream::master())
    {
        OFstream& os = stream(field);
        os << time_.timeName();
        forAll(values, i)
        {
            os << tab
               << (probes_[i].found ? values[i] : -VGREAT * pTraits<Type>::one);
        }
        os << endl;
    }
}

bool Foam::functionObjects::feProbes::write()
{
    writeField<vector>("U", flow_.U());
    writeField<scalar>("p", flow_.p());
    return true;
}
