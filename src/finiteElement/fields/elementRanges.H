// SPDX-License-Identifier: GPL-3.0-or-later
//
// The range of a scalar field over an element. Between its nodes a quadratic
// function may pass their range by an eighth of it, in each direction.
//
// It is sampled twice as closely as the nodes lie, and six times along the
// edges, where a front that crosses the element has its extremes too.

#ifndef elementRanges_H
#define elementRanges_H

#include "feField.H"

namespace Foam
{

struct valueRange
{
    scalar low = VGREAT;
    scalar high = -VGREAT;

    void add(const scalar value)
    {
        low = min(low, value);
        high = max(high, value);
    }

    void add(const valueRange& other)
    {
        low = min(low, other.low);
        high = max(high, other.high);
    }

    //- Take away the end that a source pushes towards
    void push(const scalar source)
    {
        low = source < 0 ? -VGREAT : low;
        high = source > 0 ? VGREAT : high;
    }

    scalar clamp(const scalar value) const
    {
        return std::clamp(value, low, high);
    }

    scalar width() const
    {
        return high - low;
    }

    //- How far it reaches beyond another; negative inside
    scalar beyond(const valueRange& other) const
    {
        return max(high - other.high, other.low - low);
    }

    //- Of the values on all ranks
    static valueRange of(const UList<scalar>& values);

    //- Of a field at the nodes of an element
    static valueRange atNodes(const feScalarField& s, const label element)
    {
        valueRange range;
        for (const label node : s.space().nodes(element))
        {
            range.add(s[node]);
        }
        return range;
    }

    //- With those of all ranks
    valueRange overRanks() const;
};

class elementRanges
{
    //- The shape functions that are not zero, for one point after the other
    struct samples
    {
        std::vector<std::pair<label, scalar>> weights;
        std::vector<std::size_t> ends;

        //- The largest sum of the negative weights at a point
        scalar reach = 0;

        explicit samples(const lagrangeElement& element);
    };

    const feSpace& space_;

    //- By shape; each is made when first asked for
    mutable std::optional<samples> samples_[referenceCell::nShapes];

    const samples& samplesOf(label element) const;

public:
    explicit elementRanges(const feSpace& space) : space_(space)
    {
    }

    //- From that, a range that the element cannot leave
    valueRange atMost(const valueRange& nodal, label element) const;

    valueRange sampled(const feScalarField& s, label element) const;
};

} // namespace Foam

#endif
