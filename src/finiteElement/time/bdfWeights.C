// SPDX-License-Identifier: GPL-3.0-or-later

#include "bdfWeights.H"

#include "fvMesh.H"

#include <numeric>

Foam::bdfWeights::bdfWeights(const list& steps, const label order)
{
    std::partial_sum(steps.begin(), steps.begin() + order, age.begin());

    for (label i = 0; i < order; ++i)
    {
        value[i] = 1;
        for (label j = 0; j < order; ++j)
        {
            if (j != i)
            {
                value[i] *= age[j] / (age[j] - age[i]);
            }
        }
        slope[i] = value[i] / age[i];
        rate += 1 / age[i];
    }
}

Foam::label Foam::readBdfOrder(const fvMesh& mesh, const word& fieldName)
{
    const word term("ddt(" + fieldName + ")");

    ITstream& stream = mesh.ddtScheme(term);
    word name(stream);
    if (name == "bounded")
    {
        stream >> name;
    }

    if (name == "CrankNicolson")
    {
        Info << "CrankNicolson runs as BDF2" << nl;
        return 2;
    }

    const label order =
        wordList{"steadyState", "Euler", "backward", "BDF3"}.find(name);
    if (order < 0)
    {
        FatalIOErrorInFunction(mesh.schemesDict().subDict("ddtSchemes"))
            << "The time scheme " << name << " is not supported for " << term
            << "." << nl
            << "Use Euler, backward, CrankNicolson, BDF3 or steadyState."
            << exit(FatalIOError);
    }
    return order;
}
