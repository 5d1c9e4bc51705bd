// SPDX-License-Identifier: GPL-3.0-or-later

#include "writtenCells.H"

#include "carriedFields.H"
#include "storedElements.H"

#include <cstdio>

namespace Foam
{
namespace
{

//- So many digits keep every double
constexpr int allDigits = 17;

scalar rounded(const scalar value, const int digits)
{
    if (digits >= allDigits)
    {
        return value;
    }
    char text[32];
    std::snprintf(text, sizeof(text), "%.*g", digits, value);
    return std::strtod(text, nullptr);
}

//- The digits to which a tool has rounded the points
int digitsOfPoints(const pointField& points, const bool haveMoved)
{
    // Most tools write them with ten or more, but foamFormatConvert takes
    // writePrecision, which is six unless it is set
    constexpr int most = 10;
    constexpr int usual = 6;

    const auto needMoreThan = [&points](const int digits)
    {
        const auto differs = [digits](const scalar x)
        { return mag(rounded(x, digits) - x) > SMALL * mag(x); };

        return onAnyRank(std::any_of(
            points.begin(),
            points.end(),
            [&](const point& p)
            { return std::any_of(p.v_, p.v_ + 3, differs); }));
    };

    int digits =
        haveMoved ? std::min(usual, int(IOstream::defaultPrecision())) : most;
    while (digits < most && needMoreThan(digits))
    {
        ++digits;
    }
    return digits;
}

//- For each cell, the share of a field's range in it by which its average may
//  now differ from the one that was written
scalarField shiftsOfAverages(const feMesh& mesh, const int digits)
{
    // The recovery of a wall magnifies it, and a hundredfold is allowed
    const scalar roundingOfPoints = 100 * std::pow(10.0, -digits);

    const polyMesh& cells = mesh.mesh();
    scalarField shares(cells.nCells(), Zero);
    forAll(shares, celli)
    {
        for (const label facei : cells.cells()[celli])
        {
            const scalar sizes = (cmptMag(cells.faceAreas()[facei])
                                  & cmptMag(cells.faceCentres()[facei]))
                / cells.cellVolumes()[celli];
            shares[celli] = max(shares[celli], roundingOfPoints * sizes);
        }
    }

    // The walls were bent in another way, so nothing is known of those weights
    bool bent = false;
    for (label e = 0; e < mesh.nElements(); ++e)
    {
        bent = bent || mesh.isCurved(e);
        shares[mesh.meshCell(e)] += mesh.isCurved(e) ? 0.5 : 0;
    }
    if (onAnyRank(bent))
    {
        for (const feMesh::facet& f :
             mesh.facets(identity(cells.boundaryMesh().nNonProcessor())))
        {
            shares[mesh.meshCell(f.element)] = 0.5;
        }
    }
    return scalarField(min(shares, scalar(0.5)));
}

} // namespace
} // namespace Foam

Foam::cellValues Foam::writtenCells::of(const flowSystem& flow)
{
    const auto& equations = flow.equations();
    const vectorField& U = flow.fields().U();
    const label n =
        3 + label(std::distance(equations.begin(), equations.end()));

    cellValues cells{flow.spaces().mesh, n, scalarField(n * U.size())};
    scalar* next = cells.values.data();
    forAll(U, celli)
    {
        next = std::copy_n(U[celli].v_, 3, next);
        for (const auto& equation : equations)
        {
            *next++ = equation->cellValues()[celli];
        }
    }
    return cells;
}

Foam::writtenCells::writtenCells(
    const flowSystem& flow, const dictionary& header)
    : flow_(flow),
      header_(header), cells_{flow.spaces().mesh, 3 + nCarriedIn(header), {}}
{
}

template<class Type>
void Foam::writtenCells::average(
    const fieldTransfer& transfer,
    const feFieldOf<Type>& nodal,
    const scalarField& shares,
    const label column)
{
    // That of a sum over the nodes of a cell
    constexpr scalar rounding = 1e-13;

    const feMesh& mesh = nodal.space().mesh();
    Field<Type> means(shares.size());
    transfer.toCells<Type>(nodal, means);

    for (const label e : mesh.sweep())
    {
        const label celli = mesh.meshCell(e);
        const label first = cells_.nComponents * celli + column;
        for (const label node : nodal.space().nodes(e))
        {
            const Type value = globalValue(nodal, node);
            const scalar doubt = 2 * shares[celli] * mag(value - means[celli])
                + rounding * mag(value);
            for (direction c = 0; c < pTraits<Type>::nComponents; ++c)
            {
                cells_.values[first + c] = component(means[celli], c);
                doubts_[first + c] = max(doubts_[first + c], doubt);
            }
        }
    }
}

bool Foam::writtenCells::workOut(
    const fileName& path, const bool pointsHaveMoved)
{
    const schemeControls& controls = flow_.controls();
    const label order = header_.get<label>("velocityOrder");
    const label nLevels = header_.get<label>("nLevels");
    const label nCarried = cells_.nComponents - 3;

    feMesh mesh(
        cells_.mesh.mesh(),
        controls.shapes,
        storedCuts(header_),
        storedWedges(header_));
    storedWalls(header_, controls).apply(mesh, order);
    const feSpace space(mesh, order);

    feVectorField U(space);
    std::vector<feField*> velocities(nLevels);
    velocities[0] = &U;

    std::vector<feScalarField> carried(nCarried, feScalarField(space));
    std::vector<feField*> scalars(std::size_t(nCarried) * nLevels);
    for (label k = 0; k < nCarried; ++k)
    {
        scalars[std::size_t(k) * nLevels] = &carried[k];
    }

    nodalFile file(path);
    bool fits = file.read(velocities);
    if (nCarried > 0)
    {
        file.skip();
        file.skip();
        fits = file.read(scalars) && fits;
    }

    const fieldTransfer transfer(feDomain(mesh, order), space);
    const scalarField shares(shiftsOfAverages(
        mesh, digitsOfPoints(mesh.mesh().points(), pointsHaveMoved)));

    cells_.values = scalarField(cells_.nComponents * shares.size(), Zero);
    doubts_ = cells_.values;
    average<vector>(transfer, U, shares, 0);
    for (label k = 0; k < nCarried; ++k)
    {
        average<scalar>(transfer, carried[k], shares, 3 + k);
    }
    return fits;
}

bool Foam::writtenCells::read(
    nodalFile& file, const fileName& path, const bool pointsHaveMoved)
{
    return header_.get<label>("formatVersion") < 5
        ? workOut(path, pointsHaveMoved)
        : file.read(cells_);
}

template<class Type>
bool Foam::writtenCells::matches(
    const UList<Type>& values, const label column) const
{
    const auto areRounded = [&](const int first, const int second)
    {
        forAll(values, celli)
        {
            for (direction c = 0; c < pTraits<Type>::nComponents; ++c)
            {
                const label i = cells_.nComponents * celli + column + c;
                const auto bound = [&](const scalar side)
                {
                    const scalar written = cells_.values[i];
                    const scalar known =
                        written + (doubts_.empty() ? 0 : side * doubts_[i]);
                    const scalar printed =
                        rounded(rounded(known, first), second);

                    // Reading may miss the last bit, and drops the least
                    // numbers
                    return printed + side * (SMALL * mag(printed) + VSMALL);
                };

                const scalar value = component(values[celli], c);
                if (value < bound(-1) || value > bound(1))
                {
                    return false;
                }
            }
        }
        return true;
    };

    // A file is binary or text, and decomposePar and others write it again with
    // digits of their own. Even in binary, a uniform field is text.
    // Fewer digits than the case has ever asked for are those of an edit.
    const int then =
        int(min(header_.get<label>("digitsOfU"), label(allDigits)));
    const int now = int(IOstream::defaultPrecision());
    bool found = false;
    for (int later = allDigits; later >= std::min(then, now) && !found; --later)
    {
        found = areRounded(allDigits, later) || areRounded(then, later);
    }
    return !onAnyRank(!found);
}

bool Foam::writtenCells::haveU() const
{
    return matches<vector>(flow_.fields().U(), 0);
}

bool Foam::writtenCells::have(
    const volScalarField& field, const label index) const
{
    return matches<scalar>(field, 3 + index);
}
