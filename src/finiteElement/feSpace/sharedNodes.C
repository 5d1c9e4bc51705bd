// SPDX-License-Identifier: GPL-3.0-or-later

#include "sharedNodes.H"

#include "PstreamBuffers.H"

#include <algorithm>
#include <map>

namespace Foam
{
namespace
{

//- Send to each rank its selection of some plain values, and return what each
//  has sent here
template<class T>
List<List<T>> sendAround(
    const UList<T>& values, const labelListList& selections)
{
    List<List<char>> bytes(selections.size());
    forAll(bytes, rank)
    {
        bytes[rank].resize(sizeof(T) * selections[rank].size());
        forAll(selections[rank], i)
        {
            std::copy_n(
                reinterpret_cast<const char*>(&values[selections[rank][i]]),
                sizeof(T),
                &bytes[rank][sizeof(T) * i]);
        }
    }

    if (Pstream::parRun())
    {
        List<List<char>> answers;
        Pstream::exchange<List<char>, char>(bytes, answers);
        bytes.transfer(answers);
    }

    List<List<T>> result(bytes.size());
    forAll(result, rank)
    {
        result[rank].resize(bytes[rank].size() / sizeof(T));
        std::copy(
            bytes[rank].begin(),
            bytes[rank].end(),
            reinterpret_cast<char*>(result[rank].data()));
    }
    return result;
}

} // namespace
} // namespace Foam

Foam::sharedNodes::sharedNodes(
    const meshVertices& vertices, const UList<key>& candidates)
    : received_(Pstream::nProcs())
{
    labelList homes(candidates.size());
    forAll(candidates, i)
    {
        homes[i] = vertices.home(candidates[i][0]);
    }
    sent_ = invertOneToMany(Pstream::nProcs(), homes);

    const List<List<key>> keys = sendAround(candidates, sent_);
    std::map<key, label> distinct;
    forAll(keys, rank)
    {
        received_[rank].resize(keys[rank].size());
        forAll(keys[rank], i)
        {
            received_[rank][i] =
                distinct.emplace(keys[rank][i], label(distinct.size()))
                    .first->second;
        }
    }
    nKeys_ = label(distinct.size());
}

void Foam::sharedNodes::takeLeast(UList<origin>& origins) const
{
    const List<List<origin>> offers = sendAround(origins, sent_);

    List<origin> least(nKeys_, origin{labelMax, tensor::I});
    forAll(offers, rank)
    {
        forAll(offers[rank], i)
        {
            origin& best = least[received_[rank][i]];
            best =
                offers[rank][i].number < best.number ? offers[rank][i] : best;
        }
    }

    const List<List<origin>> answers = sendAround(least, received_);
    forAll(answers, rank)
    {
        forAll(answers[rank], i)
        {
            origins[sent_[rank][i]] = answers[rank][i];
        }
    }
}
