// SPDX-License-Identifier: GPL-3.0-or-later

#include "readDiffusivity.H"

#include "caseDictionaries.H"
#include "volFields.H"

Foam::scalar Foam::readDiffusivity(const fvMesh& mesh)
{
    const Time& time = mesh.time();
    const dictionary properties =
        optionalDictionary(mesh, time.constant(), "transportProperties");

    for (const word& folder : {time.constant(), time.system()})
    {
        checkNoneActive(
            optionalDictionary(mesh, folder, "fvOptions"),
            "fvOption",
            "Use laplacianFoam for sources.");
    }

    if (IOobject("DT", time.timeName(), mesh).typeHeaderOk<volScalarField>())
    {
        FatalErrorInFunction
            << "The field " << time.timePath() / "DT"
            << " is not supported." << nl
            << "Give a constant DT in constant/transportProperties instead."
            << exit(FatalError);
    }

    const scalar DT = dimensionedScalar("DT", dimViscosity, properties).value();
    if (DT <= 0)
    {
        FatalIOErrorInFunction(properties)
            << "DT is " << DT << ": give a positive diffusivity."
            << exit(FatalIOError);
    }
    return DT;
}
