// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the writer and the reader of a nodalFile agree on.

#ifndef nodalFormat_H
#define nodalFormat_H

#include "feSpace.H"

#include <cstdint>
#include <string_view>
#include <vector>

namespace Foam::nodalFormat
{

using words = std::vector<std::uint64_t>;

constexpr std::size_t wordSize = sizeof(std::uint64_t);
constexpr std::size_t wordsAtOnce = 1 << 18;
constexpr std::string_view endOfText = "\ndata\n";

//- The key of no node. Records of zeros fill the gaps between the ranks.
constexpr std::uint64_t filler = 0;

//- 64-bit FNV-1a of some bytes, continued from that of those before them
std::uint64_t textSum(
    std::string_view bytes, std::uint64_t before = 0xcbf29ce484222325);

//- The share of the checksum of n words, from some place among all
std::uint64_t wordSum(
    const std::uint64_t* values, std::size_t n, std::uint64_t place);

//- For each node, the sum over its vertices of their weights times a hash of
//  their original numbers
words nodeKeys(const feSpace& space);

//- For each cell, the same sum over its centre and the points of its faces
words cellKeys(const feMesh& mesh);

} // namespace Foam::nodalFormat

#endif
