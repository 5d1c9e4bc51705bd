// SPDX-License-Identifier: GPL-3.0-or-later
//
// An expression in OpenFOAM's syntax, compiled once and evaluated at any
// points. The stock drivers know only faces and cells, and parse their text
// and allocate on each call.
//
// It knows scalars, vectors and logic: pos(), time(), the arithmetic, vector
// and comparison operators, `c ? a : b`, the mathematical functions, and the
// `variables` of its dictionary. It does not know fields, tensors or sums over
// a patch.

#ifndef nodalExpression_H
#define nodalExpression_H

#include "dictionary.H"
#include "expressionProgram.H"
#include "pointField.H"
#include "usableNumbers.H"

namespace Foam
{

//- Expand the macros and drop the comments. An undefined macro is an error.
std::string expandedExpression(std::string text, const dictionary& dict);

class nodalExpression
{
    //- Where the expression stands, for messages
    fileName file_;
    word keyword_;

    //- Scratch registers change when it runs
    mutable expressionProgram program_;

    //- The register of each component of the result
    std::vector<int> result_;

    //- Why the text did not compile; empty if it did
    string problem_;

    nodalExpression() = default;

public:
    //- Compile an entry with 1 or 3 components, or stop with an error
    nodalExpression(
        const dictionary& dict, const word& keyword, label nComponents);

    //- Compile an entry, and leave any failure to problem()
    static nodalExpression attempt(
        const dictionary& dict, const word& keyword, label nComponents);

    const string& problem() const
    {
        return problem_;
    }

    bool dependsOnTime() const;

    bool dependsOnPosition() const;

    //- Write the components for each point in turn. Allocates nothing.
    void evaluate(
        const UList<point>& points, scalar time, scalar* values) const;

    //- The same, but values that are not finite are left to the caller
    void evaluateUnchecked(
        const UList<point>& points, scalar time, scalar* values) const;

    //- Stop unless the value at a point is finite
    void check(const point& x, scalar time, const scalar* value) const;

    template<class Type>
    void evaluate(
        const UList<point>& points,
        const scalar time,
        UList<Type>& values) const
    {
        evaluate(points, time, reinterpret_cast<scalar*>(values.data()));
    }
};

} // namespace Foam

#endif
