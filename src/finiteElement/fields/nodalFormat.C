// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodalFormat.H"

static_assert(
    __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ && sizeof(Foam::scalar) == 8,
    "The file holds little-endian doubles");

namespace Foam
{
namespace
{

//- The finaliser of SplitMix64
std::uint64_t mix(std::uint64_t x)
{
    x += 0x9e3779b97f4a7c15;
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
    return x ^ (x >> 31);
}

std::uint64_t vertexKey(
    const meshVertices& vertices, const label v, const std::uint64_t side = 0)
{
    return mix(
        3 * std::uint64_t(vertices.original(v)) + vertices.kind(v)
        + (side << 32) + (std::uint64_t(vertices.isBehind(v)) << 63));
}

} // namespace
} // namespace Foam

std::uint64_t Foam::nodalFormat::textSum(
    const std::string_view bytes, std::uint64_t before)
{
    for (const char byte : bytes)
    {
        before = (before ^ std::uint8_t(byte)) * 0x100000001b3;
    }
    return before;
}

std::uint64_t Foam::nodalFormat::wordSum(
    const std::uint64_t* values, const std::size_t n, const std::uint64_t place)
{
    std::uint64_t sum = 0;
    for (std::size_t i = 0; i < n; ++i)
    {
        sum += values[i] == 0 ? 0 : mix(values[i] ^ mix(place + i));
    }
    return sum;
}

Foam::nodalFormat::words Foam::nodalFormat::nodeKeys(const feSpace& space)
{
    const feMesh& mesh = space.mesh();
    words keys(space.nNodes());

    for (label e = 0; e < mesh.nElements(); ++e)
    {
        const SubList<label> nodes = space.nodes(e);
        forAll(nodes, i)
        {
            keys[nodes[i]] = 0;
            const labelList& corners = space.element(e).nodeVertices(i);
            forAll(corners, k)
            {
                const label v = mesh.vertex(e, corners[k]);
                const auto side =
                    std::uint64_t(mesh.baffles().side(mesh.meshCell(e), v));
                keys[nodes[i]] +=
                    std::uint64_t(space.element(e).nodeWeights(i)[k])
                    * vertexKey(mesh.vertices(), v, side);
            }
        }
    }
    return keys;
}

Foam::nodalFormat::words Foam::nodalFormat::cellKeys(const feMesh& mesh)
{
    const meshVertices& vertices = mesh.vertices();
    words keys(mesh.mesh().nCells());
    forAll(mesh.mesh().cells(), celli)
    {
        keys[celli] = vertexKey(vertices, vertices.ofCell(celli));
        for (const label facei : mesh.mesh().cells()[celli])
        {
            for (const label pointi : mesh.mesh().faces()[facei])
            {
                keys[celli] += vertexKey(vertices, pointi);
            }
        }
    }
    return keys;
}
