// SPDX-License-Identifier: GPL-3.0-or-later
//
// The data of a boundary condition at given points of its patch.
//
// An expression is evaluated at the points themselves: that of exprFixedValue
// or exprMixed, or a function of the type expression in uniformFixedValue or
// uniformFixedGradient. Any other condition is updated by OpenFOAM, and a point
// takes the value of its face, with the face's slope if that is asked for.

#ifndef patchSampler_H
#define patchSampler_H

#include "Function1.H"
#include "faceSlopes.H"
#include "fvPatchField.H"
#include "nodalExpression.H"

#include <functional>
#include <optional>

namespace Foam
{

enum class patchDatum
{
    //- The fixed value, or that which a mixed condition draws towards
    value,

    gradient,

    //- Zero, unless the sampler is told what to follow
    none
};

//- When data are asked for
enum class patchMoment
{
    step,

    //- No stock solver updates a condition at the start time, and some fail
    //  there. So a copy of it is updated just after that time.
    start,

    //- The condition has the right values, as at a restart
    stored
};

template<class Type>
class patchSampler
{
    fvPatchField<Type>& condition_;

    //- Where the data come from; with none of these they are zero
    std::optional<nodalExpression> expression_;
    std::shared_ptr<Function1<Type>> function_;
    std::function<const Field<Type>&(const fvPatchField<Type>&)> faceData_;

    std::function<void(Field<Type>&)> amendFaces_;
    std::function<void(Field<Type>&, const pointField&)> amend_;
    std::shared_ptr<faceSlopes> slopes_;

    bool updatedByOpenFOAM_ = false;
    bool followsFlow_ = false;
    bool evaluated_ = false;
    bool hasStepped_ = false;

    //- An expression whose condition must keep its face values up to date
    bool writesOwnValues_ = false;

    pointField positions_;
    labelList faces_;
    Field<Type> faceValues_;
    Field<Type> values_;

    //- The points just inside, their values, and the largest on each face
    pointField inner_;
    Field<Type> limits_;
    scalarField largest_;

    //- Each returns false if there is none that can be evaluated here
    bool findExpression(const dictionary& entries, const word& keyword);
    bool findPatchFunction(const word& keyword);

    void findValue();
    void findGradient();

    void evaluateExpression(scalar time);
    void take(const fvPatchField<Type>& condition, scalar time);
    void takeAtStart(scalar time);

public:
    //- Each point has its face of the polyMesh
    patchSampler(
        fvPatchField<Type>& condition,
        patchDatum datum,
        const UList<point>& positions,
        const labelUList& meshFaces);

    //- Take the data from face values, which must outlive this
    void follow(const Field<Type>& faceData)
    {
        faceData_ = [&faceData](const fvPatchField<Type>&) -> const Field<Type>&
        { return faceData; };
    }

    //- Take the data from a function of time
    void follow(autoPtr<Function1<Type>> function)
    {
        function_.reset(function.ptr());
    }

    //- Have a function change the values whenever they have been taken. It must
    //  be right at the points themselves, as an expression is.
    void amend(
        std::function<void(Field<Type>& values, const pointField& at)> change)
    {
        amend_ = std::move(change);
    }

    //- The same for the face values, before the points take them
    void amendFaces(std::function<void(Field<Type>& faceValues)> change)
    {
        amendFaces_ = std::move(change);
    }

    //- Let face values vary along their faces. All ranks must then update.
    void addSlopes(const feMesh& mesh)
    {
        slopes_ = std::make_shared<faceSlopes>(mesh, patchIndex());
    }

    //- The points have moved with the mesh
    void moveTo(const UList<point>& positions)
    {
        positions_ = positions;
        evaluated_ = false;
    }

    bool isAmended() const
    {
        return bool(amend_);
    }

    bool updatedByOpenFOAM() const
    {
        return updatedByOpenFOAM_;
    }

    //- False if OpenFOAM's update is known to read nothing but the time
    bool followsFlow() const
    {
        return followsFlow_;
    }

    //- For points on the edges of their faces: a point just inside each. An
    //  expression that jumps between the two, or is not finite at the first,
    //  has the value of the second. The caller must then check those that it
    //  uses.
    void takeLimitsFrom(const pointField& inner)
    {
        inner_ = inner;
        limits_.resize(inner.size());
        largest_.resize(condition_.size());
    }

    const nodalExpression& expression() const
    {
        return *expression_;
    }

    label patchIndex() const
    {
        return condition_.patch().index();
    }

    //- The face of each point, within the patch
    const labelList& faces() const
    {
        return faces_;
    }

    const pointField& positions() const
    {
        return positions_;
    }

    bool isExpression() const
    {
        return expression_.has_value();
    }

    //- Returns false if the values are known to be those of the last call
    bool update(scalar time, patchMoment moment = patchMoment::step);

    //- Carry any face values to the points, as the condition's own are
    void spread(const Field<Type>& faceValues, Field<Type>& values) const;

    //- Update a condition of OpenFOAM, and return the values that this gives
    //  without keeping them
    Field<Type> preview();

    //- Empty unless the data come from face values
    const Field<Type>& faceValues() const
    {
        return faceValues_;
    }

    const Field<Type>& values() const
    {
        return values_;
    }
};

} // namespace Foam

#endif
