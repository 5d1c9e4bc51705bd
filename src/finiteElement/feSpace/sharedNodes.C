// SPDX-License-Identifier: GPL-3.0-or-later

#include "sharedNodes.H"

#include "PstreamBuffers.H"

#include <map>

namespace Foam
{
namespace
{

//- Send a list to each rank, and return the list from each
labelListList exchange(const labelListList& lists)
{
    if (!Pstream::parRun())
    {
        return lists;
    }

    labelListList result;
    Pstream::exchange<labelList, label>(lists, result);
    return result;
}

} // namespace
} // namespace Foam

Foam::sharedNodes::sharedNodes(
    const pointNumbering& points, const UList<key>& candidates)
    : sent_(Pstream::nProcs()), received_(Pstream::nProcs()),
      nCandidates_(candidates.size())
{
    constexpr label width = std::tuple_size<key>::value;

    labelList homes(candidates.size());
    forAll(candidates, i)
    {
        homes[i] = points.home(candidates[i][0]);
    }
    sent_ = invertOneToMany(Pstream::nProcs(), homes);

    labelListList keys(Pstream::nProcs());
    forAll(keys, rank)
    {
        keys[rank].resize(width * sent_[rank].size());
        forAll(keys[rank], i)
        {
            keys[rank][i] = candidates[sent_[rank][i / width]][i % width];
        }
    }
    keys = exchange(keys);

    std::map<key, label> distinct;
    forAll(keys, rank)
    {
        received_[rank].resize(keys[rank].size() / width);
        forAll(received_[rank], i)
        {
            key k;
            std::copy_n(&keys[rank][width * i], width, k.begin());
            received_[rank][i] =
                distinct.emplace(k, label(distinct.size())).first->second;
        }
    }
    nKeys_ = label(distinct.size());
}

Foam::labelList Foam::sharedNodes::minimum(const labelUList& values) const
{
    labelListList messages(Pstream::nProcs());
    forAll(messages, rank)
    {
        messages[rank] = labelUIndList(values, sent_[rank]);
    }
    messages = exchange(messages);

    labelList least(nKeys_, labelMax);
    forAll(messages, rank)
    {
        forAll(messages[rank], i)
        {
            label& value = least[received_[rank][i]];
            value = min(value, messages[rank][i]);
        }
    }

    forAll(messages, rank)
    {
        messages[rank] = labelUIndList(least, received_[rank]);
    }
    messages = exchange(messages);

    labelList result(nCandidates_);
    forAll(messages, rank)
    {
        labelUIndList(result, sent_[rank]) = messages[rank];
    }
    return result;
}
