// SPDX-License-Identifier: GPL-3.0-or-later

#include "polygonCut.H"

#include "DynamicList.H"
#include "face.H"

namespace Foam
{
namespace
{

//- One over the sine of the bluntest corner, as the error of a gradient grows
//  with that, and not with a sharp one. Infinite unless the piece is convex.
scalar costOf(const std::initializer_list<point> piece, const vector& normal)
{
    const auto n = label(piece.size());
    const point* x = piece.begin();

    scalar cost = 1;
    for (label i = 0; i < n; ++i)
    {
        const vector next = x[(i + 1) % n] - x[i];
        const vector last = x[(i + n - 1) % n] - x[i];
        const scalar sine =
            ((next ^ last) & normal) / (mag(next) * mag(last) + ROOTVSMALL);
        if (sine < 1e-8)
        {
            return GREAT;
        }
        cost = (next & last) < 0 ? max(cost, 1 / sine) : cost;
    }
    return cost;
}

//- By more than the rounding of the points can explain
bool isCheaper(const scalar cost, const scalar other)
{
    return cost < 0.999 * other;
}

} // namespace
} // namespace Foam

Foam::polygonCut Foam::polygonCut::best(const pointField& corners)
{
    const label n = corners.size();
    const face whole(identity(n));
    const vector normal = normalised(whole.areaNormal(corners));
    const point centre = whole.centre(corners);

    polygonCut result = aboutCentre();
    scalar least = 0;
    forAll(corners, i)
    {
        least += costOf({centre, corners[i], corners[(i + 1) % n]}, normal);
    }
    least = min(least, GREAT);

    for (label first = 0; first < n && n <= mostPoints; ++first)
    {
        const auto x = [&](const label i) { return corners[(first + i) % n]; };

        // The best for the part of the polygon up to the diagonal to point i
        FixedList<scalar, mostPoints> costs(scalar(0));
        FixedList<label, mostPoints> codes(hub << 2 * first);
        for (label i = 2; i < n; ++i)
        {
            const scalar triangle =
                costs[i - 1] + costOf({x(0), x(i - 1), x(i)}, normal);
            const scalar quadrilateral = i > 2 && n > 4 ? costs[i - 2]
                    + costOf({x(0), x(i - 2), x(i - 1), x(i)}, normal)
                                                        : VGREAT;

            const bool wide = isCheaper(quadrilateral, triangle);
            costs[i] = wide ? quadrilateral : triangle;
            codes[i] = codes[wide ? i - 2 : i - 1]
                | (i < n - 1 ? spoke : plain) << 2 * ((first + i) % n);
        }

        if (isCheaper(costs[n - 1], least))
        {
            least = costs[n - 1];
            result = polygonCut(codes[n - 1]);
        }
    }
    return result;
}

Foam::polygonCut Foam::polygonCut::moved(const labelUList& places) const
{
    if (isWhole() || isAboutCentre())
    {
        return *this;
    }

    label code = 0;
    forAll(places, i)
    {
        code |= roleOf(i) << 2 * places[i];
    }
    return polygonCut(code);
}

Foam::labelListList Foam::polygonCut::pieces(
    const labelUList& polygon, const label centre) const
{
    const label n = polygon.size();
    if (isWhole())
    {
        return {1, labelList(polygon)};
    }

    labelListList result;
    if (isAboutCentre())
    {
        forAll(polygon, i)
        {
            result.append(labelList{centre, polygon[i], polygon[(i + 1) % n]});
        }
        return result;
    }

    label first = 0;
    while (roleOf(first) != hub)
    {
        ++first;
    }

    labelList piece{polygon[first]};
    for (label i = 1; i < n; ++i)
    {
        const label place = (first + i) % n;
        piece.append(polygon[place]);
        if (roleOf(place) == spoke || i == n - 1)
        {
            result.append(piece);
            piece = labelList{polygon[first], polygon[place]};
        }
    }
    return result;
}
