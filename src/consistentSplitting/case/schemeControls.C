// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeControls.H"

#include "caseDictionaries.H"

namespace Foam
{
namespace
{

label readBdfOrder(const fvMesh& mesh)
{
    ITstream& stream = mesh.ddtScheme("ddt(U)");
    word name(stream);
    if (name == "bounded")
    {
        stream >> name;
    }

    if (name == "Euler")
    {
        return 1;
    }
    if (name == "CrankNicolson")
    {
        Info << "CrankNicolson runs as BDF2" << nl;
        return 2;
    }
    if (name != "backward" && name != "BDF3")
    {
        FatalIOErrorInFunction(mesh.schemesDict().subDict("ddtSchemes"))
            << "The time scheme " << name << " is not supported for ddt(U)."
            << nl << "Use Euler, backward, CrankNicolson or BDF3."
            << exit(FatalIOError);
    }
    return name == "BDF3" ? 3 : 2;
}

std::optional<scalar> readParameter(
    const dictionary& dict, const word& keyword, const bool allowZero)
{
    if (!dict.found(keyword))
    {
        return {};
    }

    const ITstream& stream = dict.lookup(keyword);
    const token value = stream.size() == 1 ? stream[0] : token();
    if (value.isWord() && value.wordToken() == "auto")
    {
        return {};
    }
    if (!value.isNumber() || value.number() < 0
        || (value.number() == 0 && !allowZero))
    {
        FatalIOErrorInFunction(dict)
            << keyword << " must be auto or a "
            << (allowZero ? "number that is not negative." : "positive number.")
            << exit(FatalIOError);
    }
    return value.number();
}

} // namespace
} // namespace Foam

Foam::schemeControls::schemeControls(const fvMesh& mesh)
    : bdfOrder(readBdfOrder(mesh))
{
    const dictionary fe = mesh.schemesDict().subOrEmptyDict("feSchemes");
    checkKeywords(fe, {"elements", "cellShapes"});
    velocityOrder = 2 - readChoice(fe, "elements", {"TaylorHood", "equalOrder"});
    shapes = feMesh::cellShapes(
        readChoice(fe, "cellShapes", {"native", "simplices"}));

    const dictionary dict =
        mesh.solutionDict().subOrEmptyDict("consistentSplitting");
    checkKeywords(
        dict, {"alpha", "gamma", "divergenceControl", "pressureExtrapolation"});

    alpha = readParameter(dict, "alpha", false);
    gamma = readParameter(dict, "gamma", true);
    leray = readChoice(dict, "divergenceControl", {"Leray", "none"}) == 0;

    pressureExtrapolation = dict.lookupOrDefault<label>(
        "pressureExtrapolation", min(bdfOrder, label(2)));
    if (pressureExtrapolation < 1 || pressureExtrapolation > 3)
    {
        FatalIOErrorInFunction(dict)
            << "pressureExtrapolation must be 1, 2 or 3." << exit(FatalIOError);
    }
}
