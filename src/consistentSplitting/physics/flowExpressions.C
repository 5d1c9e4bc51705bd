// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowExpressions.H"

#include "Time.H"
#include "caseDictionaries.H"

Foam::flowExpressions::flowExpressions(const fvMesh& mesh, const feSpace& space)
{
    const dictionary dict =
        optionalDictionary(mesh, mesh.time().constant(), "flowExpressions");

    // Numbers and vectors may stand there for macros to use
    dictionary texts(dict.name());
    for (const entry& e : dict)
    {
        if (e.isDict() || (!e.stream().empty() && e.stream()[0].isString()))
        {
            texts.add(e);
        }
    }
    const wordList keywords{"initialU", "bodyForce", "variables"};
    checkKeywords(texts, keywords);
    checkSpelling(dict, keywords);

    if (dict.found("initialU"))
    {
        initialU_.emplace(dict, "initialU", 3);
    }
    if (dict.found("bodyForce"))
    {
        bodyForce_.emplace(dict, "bodyForce", 3);
    }

    if (initialU_ || bodyForce_)
    {
        positions_ = space.positions();
        values_.resize(positions_.size());
    }
    if (bodyForce_)
    {
        evaluate(*bodyForce_, mesh.time().value(), force_.emplace(space));
        space.mesh().plane().warnIfOutOfPlane(values_, "The bodyForce");
    }
}

void Foam::flowExpressions::evaluate(
    const nodalExpression& expression, const scalar time, feVectorField& field)
{
    expression.evaluate(positions_, time, values_);

    const solutionPlane& plane = field.space().mesh().plane();
    forAll(values_, node)
    {
        field.put(node, plane.toLocal(values_[node]));
    }
    field.updateGhosts();
}

bool Foam::flowExpressions::setInitialU(const scalar time, feVectorField& U)
{
    if (initialU_)
    {
        evaluate(*initialU_, time, U);
        U.space().mesh().plane().warnIfOutOfPlane(values_, "The initialU");
    }
    return initialU_.has_value();
}

void Foam::flowExpressions::update(const scalar time)
{
    if (bodyForce_ && bodyForce_->dependsOnTime())
    {
        evaluate(*bodyForce_, time, *force_);
    }
}
