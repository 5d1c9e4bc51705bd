// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowExpressions.H"

#include "Time.H"
#include "caseDictionaries.H"

Foam::flowExpressions::flowExpressions(
    const fvMesh& mesh, const feSpace& space, const bool heat)
    : follower_(
        space.mesh(),
        [this, &space]
        {
            hasMoved_ = true;
            if (!positions_.empty())
            {
                positions_ = space.positions();
            }
        })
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
    wordList keywords{"initialU", "bodyForce", "variables"};
    if (heat)
    {
        keywords.append(wordList{"initialT", "sourceT"});
    }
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
    const nodalExpression& expression,
    const scalar time,
    feVectorField& field,
    const labelUList& unused)
{
    expression.evaluateUnchecked(
        positions_, time, reinterpret_cast<scalar*>(values_.data()));
    for (const label node : unused)
    {
        values_[node] = isUsable(values_[node]) ? values_[node] : vector::zero;
    }

    const solutionPlane& plane = field.space().mesh().plane();
    forAll(values_, node)
    {
        expression.check(positions_[node], time, values_[node].v_);
        field.put(node, plane.toLocal(values_[node]));
    }
    field.updateGhosts();
}

bool Foam::flowExpressions::setInitialU(
    const scalar time, const labelUList& given, feVectorField& U)
{
    if (initialU_)
    {
        evaluate(*initialU_, time, U, given);
        U.space().mesh().plane().warnIfOutOfPlane(values_, "The initialU");
    }
    return initialU_.has_value();
}

void Foam::flowExpressions::update(const scalar time)
{
    if (bodyForce_
        && (std::exchange(hasMoved_, false) || bodyForce_->dependsOnTime()))
    {
        evaluate(*bodyForce_, time, *force_);
    }
}
