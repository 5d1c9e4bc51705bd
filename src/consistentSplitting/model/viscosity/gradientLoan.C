// SPDX-License-Identifier: GPL-3.0-or-later

#include "gradientLoan.H"

#include "gradScheme.H"
#include "volFields.H"

namespace Foam
{
namespace
{

const char* const lentName = "finiteElement";

template<class Type>
class lentGrad : public fv::gradScheme<Type>
{
    using gradField = GeometricField<
        typename outerProduct<vector, Type>::type,
        fvPatchField,
        volMesh>;

    tmp<fv::gradScheme<Type>> own_;

public:
    lentGrad(const fvMesh& mesh, Istream& scheme)
        : fv::gradScheme<Type>(mesh),
          own_(fv::gradScheme<Type>::New(mesh, scheme))
    {
    }

    const word& type() const override
    {
        return own_->type();
    }

    tmp<gradField> calcGrad(
        const GeometricField<Type, fvPatchField, volMesh>& field,
        const word& name) const override
    {
        if constexpr (std::is_same_v<Type, vector>)
        {
            if (const volTensorField* lent = gradientLoan::of(&field))
            {
                return tmp<gradField>::New(name, *lent);
            }
        }
        return own_->calcGrad(field, name);
    }
};

template<class Type>
using schemeEntry = typename fv::gradScheme<
    Type>::template addIstreamConstructorToTable<lentGrad<Type>>;

// The scheme of U may be the default, which scalars share
const schemeEntry<scalar> forScalars(lentName);
const schemeEntry<vector> forVectors(lentName);

void wrapScheme(const fvMesh& mesh, const word& term)
{
    const dictionary* schemes = mesh.schemesDict().findDict("gradSchemes");
    const entry* fallback =
        schemes != nullptr ? schemes->findEntry("default") : nullptr;
    if ((fallback == nullptr || fallback->stream()[0] == word("none"))
        && (schemes == nullptr || !schemes->found(term)))
    {
        return;
    }

    tokenList& scheme = mesh.gradScheme(term);
    if (!scheme.empty() && scheme[0] != word(lentName))
    {
        tokenList wrapped(1, token(word(lentName)));
        wrapped.append(scheme);
        scheme = wrapped;
    }
}

} // namespace
} // namespace Foam

const Foam::gradientLoan* Foam::gradientLoan::innermost_ = nullptr;

Foam::gradientLoan::gradientLoan(volVectorField& field, source gradient)
    : outer_(std::exchange(innermost_, this)), field_(field),
      gradient_(std::move(gradient))
{
    wrapScheme(field.mesh(), "grad(" + field.name() + ")");
    wrapScheme(field.mesh(), "curl(" + field.name() + ")");

    // A cached gradient must not stand in for ours, nor ours for a later one
    field_.setUpToDate();
}

Foam::gradientLoan::~gradientLoan()
{
    innermost_ = outer_;
    field_.setUpToDate();
}

const Foam::volTensorField* Foam::gradientLoan::of(const void* field)
{
    const gradientLoan* loan = innermost_;
    while (loan != nullptr && field != &loan->field_)
    {
        loan = loan->outer_;
    }
    return loan != nullptr ? &loan->gradient_() : nullptr;
}
