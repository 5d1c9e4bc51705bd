// SPDX-License-Identifier: GPL-3.0-or-later

#include "condensedGroup.H"

#include <algorithm>

const Foam::labelUList& Foam::condensedGroup::operator()(
    const labelUList& nodes)
{
    const hangingNodes& hanging = space_.hanging();
    const auto hangs = [&](const label node) { return hanging.hangs(node); };
    nGiven_ = 0;
    if (std::none_of(nodes.begin(), nodes.end(), hangs))
    {
        return nodes;
    }

    nGiven_ = nodes.size();
    nodes_.clear();
    shares_.clear();
    const auto add = [this](const label from, const label node, const scalar w)
    {
        if (!nodes_.found(node))
        {
            nodes_.append(node);
        }
        shares_.push_back({from, nodes_.find(node), w});
    };

    forAll(nodes, i)
    {
        if (!hangs(nodes[i]))
        {
            add(i, nodes[i], 1);
            continue;
        }
        for (const hangingNodes::link& l : hanging.links(nodes[i]))
        {
            add(i, space_.nNodes() + l.master, l.weight);
        }
    }
    return nodes_;
}

const Foam::scalar* Foam::condensedGroup::matrix(
    const scalar* entries, const label nComponents)
{
    if (nGiven_ == 0)
    {
        return entries;
    }

    const label nc = nComponents;
    const label n = nc * nodes_.size();
    entries_.assign(std::size_t(n) * n, 0);
    for (const share& row : shares_)
    {
        for (const share& column : shares_)
        {
            for (label k = 0; k < nc * nc; ++k)
            {
                entries_
                    [(nc * row.to + k / nc) * n + nc * column.to
                     + k % nc] += row.weight * column.weight
                    * entries[((nc * row.from + k / nc) * nGiven_ + column.from)
                                  * nc
                              + k % nc];
            }
        }
    }
    return entries_.data();
}
