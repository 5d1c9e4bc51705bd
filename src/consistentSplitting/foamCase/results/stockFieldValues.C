// SPDX-License-Identifier: GPL-3.0-or-later

#include "stockFieldValues.H"

#include "fixedValueFvPatchFields.H"
#include "regionMoments.H"
#include "stockResults.H"
#include "stockWrapper.H"

namespace Foam
{
namespace
{

//- What an operation of either type does
struct operationForm
{
    bool isWeighted;
    bool isUnsigned;

    //- True if each value counts by the size of its face or cell
    bool bySize;

    bool isMean;

    //- The power of a deviation from the mean; zero for a linear operation
    int power;

    //- False for an operation that the elements cannot stand in for
    bool isIntegral;

    operationForm(const word& operation, const word& weight)
    {
        const auto is = [&](const char* pattern)
        { return wordRe(pattern, wordRe::REGEX)(operation); };

        isWeighted = is("(absW|w)eighted.*") && weight != "none";
        isUnsigned = is("abs.*");
        power = is("CoV") ? 2 : int(is("uniformity"));
        bySize = power > 0 || is(".*([aA]rea|[vV]ol)(Average|Integrate)");
        isMean = power > 0 || is(".*[aA]verage");
        isIntegral = power > 0 || is(".*(Sum|Average|Integrate)");
    }
};

template<class Type>
feScalarField componentOf(const feFieldOf<Type>& field, const direction d)
{
    feScalarField result(field.space());
    forAll(result, node)
    {
        result[node] = component(globalValue(field, node), d);
    }
    return result;
}

class closedFieldValue : public stockWrapper
{
    dictionary dict_;

    //- Its patches, or else its cells; found at the first write
    labelList patches_;
    labelList cells_;
    std::optional<regionMoments> moments_;

    //- Each puts back the values of a field
    std::vector<std::function<void()>> returns_;

    bool onSurface() const
    {
        return type() == "surfaceFieldValue";
    }

    word weightName() const
    {
        const wordList names = dict_.getOrDefault(
            "weightFields",
            wordList(1, dict_.getOrDefault<word>("weightField", "none")));
        return names.empty()    ? word("none")
            : names.size() == 1 ? names[0]
                                : word("several");
    }

    //- False for a region that has only the stock values
    bool findRegion(const flowSystem& flow);

    //- The values of the region, from a field in the cells or on the faces
    template<class GeoField>
    auto gather(const GeoField& field) const
    {
        Field<typename GeoField::value_type> values;
        for (const label patchi : patches_)
        {
            values.append(field.boundaryField()[patchi]);
        }
        values.append(decltype(values)(field.primitiveField(), cells_));
        return values;
    }

    template<class Type>
    void scatter(const Field<Type>& values, volFieldOf<Type>& field) const
    {
        const Type* next = values.cdata();
        for (const label patchi : patches_)
        {
            for (Type& value : field.boundaryFieldRef()[patchi])
            {
                value = *next++;
            }
        }
        UIndirectList<Type>(field.primitiveFieldRef(), cells_) =
            SubList<Type>(values, cells_.size());
    }

    //- The stock formula's factor on each value. None if it has a weight that
    //  is not the flux.
    std::optional<scalarField> stockFactors(
        flowSystem& flow, const operationForm& form) const;

    //- Zero for the faces where what the elements pass is no flow: walls that
    //  slip, and rims
    scalarField crossedFaces(const flowSystem& flow) const;

    scalarField lentValues(
        const flowSystem& flow,
        const operationForm& form,
        const scalarField& factors,
        const feScalarField& s) const;

    template<class Type>
    void lend(
        flowSystem& flow,
        const word& name,
        const operationForm& form,
        const scalarField& factors);

public:
    closedFieldValue(
        autoPtr<functionObject> stock, const Time&, const dictionary& dict)
        : stockWrapper(std::move(stock)), dict_(dict)
    {
    }

    bool read(const dictionary& dict) override
    {
        dict_ = dict;
        moments_.reset();
        return stock_->read(dict);
    }

    bool write() override;
};

bool closedFieldValue::findRegion(const flowSystem& flow)
{
    if (moments_)
    {
        return true;
    }

    const fvMesh& mesh = flow.fields().mesh();
    const word region = dict_.getOrDefault<word>("regionType", "all");
    const wordRes names = dict_.found("names")
        ? dict_.get<wordRes>("names")
        : wordRes(1, dict_.getOrDefault("name", wordRe()));

    patches_.clear();
    cells_.clear();
    if (region == "patch")
    {
        patches_ = subsetList(
            mesh.boundaryMesh().patchSet(names, false).sortedToc(),
            [&](const label i)
            { return i < mesh.boundaryMesh().nNonProcessor(); });
        for (const label patchi : patches_)
        {
            if (wordList{"empty", "wedge"}.found(
                    mesh.boundary()[patchi].type()))
            {
                return false;
            }
        }
        if (flow.boundaries().roles().anyJumps(patches_))
        {
            return false;
        }
        moments_.emplace(flow.spaces(), regionMoments::kind::patches, patches_);
    }
    else if (region == "all" || region == "cellZone")
    {
        cells_ = region == "all"
            ? identity(mesh.nCells())
            : mesh.cellZones().selection(names).sortedToc();
        moments_.emplace(flow.spaces(), regionMoments::kind::cells, cells_);
    }
    return moments_.has_value();
}

std::optional<scalarField> closedFieldValue::stockFactors(
    flowSystem& flow, const operationForm& form) const
{
    const fvMesh& mesh = flow.fields().mesh();
    const scalarField sizes(
        onSurface() ? gather(mesh.magSf()) : scalarField(mesh.V(), cells_));
    if (!form.isWeighted)
    {
        return form.bySize ? std::optional(sizes) : std::nullopt;
    }

    scalarField factors;
    if (onSurface() && weightName() == "phi")
    {
        factors = gather(flow.fields().phi());
        factors *= form.bySize ? sizes : scalarField(sizes.size(), 1.0);
    }
    else if (
        onSurface() && form.bySize && weightName() == flow.fields().U().name())
    {
        factors = gather(flow.fields().U()) & gather(mesh.Sf());
    }
    else
    {
        return {};
    }
    return form.isUnsigned ? scalarField(mag(factors)) : factors;
}

scalarField closedFieldValue::crossedFaces(const flowSystem& flow) const
{
    const flowBoundaries& boundaries = flow.boundaries();
    DynamicList<scalar> crossed;
    for (const label patchi : patches_)
    {
        const polyPatch& patch = flow.fields().mesh().boundaryMesh()[patchi];
        const bool passes =
            patch.coupled() || boundaries.fluxPatches().found(patchi);
        for (const label face : patch.range())
        {
            crossed.append(scalar(
                passes
                && !boundaries.dirichlet().rims().bookings().found(face)));
        }
    }
    return scalarField(crossed);
}

scalarField closedFieldValue::lentValues(
    const flowSystem& flow,
    const operationForm& form,
    const scalarField& factors,
    const feScalarField& s) const
{
    scalarField values(moments_->means(s));
    if (form.isWeighted)
    {
        scalarField carried(moments_->carried(s, flow.U(), form.isUnsigned));
        carried *= crossedFaces(flow);
        if (form.bySize && weightName() == "phi")
        {
            carried *= gather(flow.fields().mesh().magSf());
        }
        values +=
            gSum(carried) / (gSumMag(factors) + ROOTVSMALL) * sign(factors);
        return values;
    }

    // Along a curved wall the elements have other sizes than the cells
    const scalar size = gSum(moments_->sizes()) + ROOTVSMALL;
    const scalar stockSize = gSum(factors) + ROOTVSMALL;
    const scalar mean = gSumProd(moments_->sizes(), values) / size;
    values -= gSumProd(factors, values) / stockSize;

    if (form.power > 0)
    {
        const scalar wanted = moments_->spread(s, mean, form.power) / size;
        const scalarField gaps(pow(mag(values), scalar(form.power)));

        // If all have one mean, no factor can give them a spread
        const scalar found = gSumProd(factors, gaps) / stockSize;
        values *= found > SMALL * wanted
            ? std::pow(wanted / found, 1.0 / form.power)
            : 1;
    }
    values += form.isMean ? mean : mean * size / stockSize;
    return values;
}

template<class Type>
void closedFieldValue::lend(
    flowSystem& flow,
    const word& name,
    const operationForm& form,
    const scalarField& factors)
{
    const feFieldOf<Type>* nodal = flow.nodal().find<Type>(name);
    if (nodal == nullptr)
    {
        return;
    }

    // Given values are those that the fluid has, and a weight must stay
    auto& field = flow.fields().mesh().lookupObjectRef<volFieldOf<Type>>(name);
    const auto isGiven = [&](const label patchi) {
        return isA<fixedValueFvPatchField<Type>>(field.boundaryField()[patchi]);
    };
    if (std::any_of(patches_.begin(), patches_.end(), isGiven)
        || (form.isWeighted && name == weightName()))
    {
        return;
    }

    // What is conserved is the solution, before its ripples are taken off
    if constexpr (std::is_same_v<Type, scalar>)
    {
        const coupledEquation* equation = flow.equations().find(name);
        nodal = equation != nullptr && form.power == 0 ? &equation->values()
                                                       : nodal;
    }

    Field<Type> values(gather(field));
    returns_.emplace_back([this, values, &field] { scatter(values, field); });
    for (direction d = 0; d < pTraits<Type>::nComponents; ++d)
    {
        values.replace(
            d, lentValues(flow, form, factors, componentOf<Type>(*nodal, d)));
    }
    scatter(values, field);
}

bool closedFieldValue::write()
{
    stockResults* results = stockResults::lending();
    const operationForm form(dict_.get<word>("operation"), weightName());

    if (results != nullptr && readsOurRegion(dict_) && form.isIntegral
        && findRegion(results->flow()))
    {
        flowSystem& flow = results->flow();
        if (const std::optional<scalarField> factors = stockFactors(flow, form))
        {
            for (const word& name :
                 wordHashSet(dict_.get<wordList>("fields")).sortedToc())
            {
                lend<scalar>(flow, name, form, *factors);
                lend<vector>(flow, name, form, *factors);
            }
        }
    }

    const bool done = stock_->write();
    for (const auto& putBack : std::exchange(returns_, {}))
    {
        putBack();
    }
    return done;
}

} // namespace
} // namespace Foam

void Foam::closeStockFieldValues()
{
    takeOverType<closedFieldValue, 0>("surfaceFieldValue");
    takeOverType<closedFieldValue, 1>("volFieldValue");
}
