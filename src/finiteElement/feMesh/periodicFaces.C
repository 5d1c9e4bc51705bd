// SPDX-License-Identifier: GPL-3.0-or-later

#include "periodicFaces.H"

#include "cyclicPolyPatch.H"
#include "processorCyclicPolyPatch.H"
#include "syncTools.H"
#include "transform.H"
#include "wedgePolyPatch.H"

namespace Foam
{
namespace
{

//- The points of two coupled faces are paired by their order, from the first
void checkFirstPoints(const polyMesh& mesh)
{
    const auto offset = [&](const label facei, const label i) -> vector {
        return mesh.points()[mesh.faces()[facei][i]]
            - mesh.faceCentres()[facei];
    };

    vectorField partners(mesh.nBoundaryFaces());
    forAll(partners, i)
    {
        partners[i] = offset(mesh.nInternalFaces() + i, 0);
    }
    syncTools::swapBoundaryFaceList(mesh, partners);

    word wrong;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const bool cyclic = periodicFaces::isPeriodic(patch) && patch.coupled();
        for (label i = 0; cyclic && i < patch.size(); ++i)
        {
            const label facei = patch.start() + i;
            const vector& first = partners[facei - mesh.nInternalFaces()];
            forAll(patch[i], j)
            {
                if (4 * mag(offset(facei, j) - first)
                    < mag(offset(facei, 0) - first))
                {
                    wrong = patch.name();
                }
            }
        }
    }

    reduce(
        wrong, [](const word& a, const word& b) { return a.empty() ? b : a; });
    if (!wrong.empty())
    {
        FatalErrorInFunction
            << "Some faces of the cyclic patch " << wrong << " in "
            << mesh.meshDir() / "boundary"
            << " do not start at the same point as"
            << " their partners, as checkMesh will confirm." << nl
            << "Run createPatch -overwrite, which puts them in order. Its "
               "dictionary"
            << " needs only: pointSync false; patches ();" << exit(FatalError);
    }
}

} // namespace
} // namespace Foam

bool Foam::periodicFaces::isPeriodic(const polyPatch& patch)
{
    return isA<cyclicPolyPatch>(patch) || isA<processorCyclicPolyPatch>(patch)
        || isA<wedgePolyPatch>(patch);
}

Foam::periodicFaces::periodicFaces(
    const polyMesh& mesh,
    const solutionPlane& plane,
    const meshVertices& vertices)
    : order_(mesh.nPoints())
{
    forAll(order_, pointi)
    {
        order_[pointi] = vertices.original(pointi);
    }

    bool any = false;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        any = any || isPeriodic(patch);
    }
    if (!returnReduce(any, orOp<bool>()))
    {
        return;
    }

    checkFirstPoints(mesh);
    pairCyclics(mesh, vertices);
    pairWedges(mesh, vertices);
    syncTools::syncPointList(mesh, order_, minEqOp<label>(), labelMax);

    for (side& s : sides_)
    {
        s.rotation = plane.toLocal(s.rotation);
    }
}

void Foam::periodicFaces::pairCyclics(
    const polyMesh& mesh, const meshVertices& vertices)
{
    labelList least(mesh.nFaces());
    forAll(least, facei)
    {
        least[facei] = vertices.global(vertices.ofFace(facei));
    }
    syncTools::syncFaceList(mesh, least, minEqOp<label>());

    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (!isPeriodic(patch) || !patch.coupled())
        {
            continue;
        }

        const auto& coupled = refCast<const coupledPolyPatch>(patch);
        forAll(patch, i)
        {
            const label facei = patch.start() + i;
            side s{least[facei], identity(patch[i].size()), tensor::I};

            if (s.pair != vertices.global(vertices.ofFace(facei)))
            {
                std::reverse(s.image.begin() + 1, s.image.end());
                if (!coupled.parallel())
                {
                    const tensorField& fromPartner = coupled.forwardT();
                    s.rotation = fromPartner[i % fromPartner.size()].T();
                }
            }
            sides_.insert(facei, s);
        }
    }
}

void Foam::periodicFaces::pairWedges(
    const polyMesh& mesh, const meshVertices& vertices)
{
    // The face of each cell that was met first, and its patch's normal
    Map<std::pair<label, vector>> firsts;
    label nUnpaired = 0;

    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        for (label i = 0; isA<wedgePolyPatch>(patch) && i < patch.size(); ++i)
        {
            const auto& wedge = refCast<const wedgePolyPatch>(patch);
            const label facei = patch.start() + i;
            const face& f = patch[i];

            const bool isFirst =
                firsts.insert(patch.faceCells()[i], {facei, wedge.n()});
            const auto& [first, normal] = firsts[patch.faceCells()[i]];
            side s{
                vertices.global(vertices.ofFace(first)),
                identity(f.size()),
                tensor::I};
            nUnpaired += isFirst ? 1 : -1;

            if (!isFirst)
            {
                s.rotation = rotationTensor(wedge.n(), -normal);

                const face& other = mesh.faces()[first];
                forAll(f, j)
                {
                    const point image = mesh.faceCentres()[first]
                        + (s.rotation
                           & (mesh.points()[f[j]] - mesh.faceCentres()[facei]));
                    s.image[j] =
                        findMin(magSqr(other.points(mesh.points()) - image)());

                    const label partner = other[s.image[j]];
                    order_[f[j]] = order_[partner] =
                        min(order_[f[j]], order_[partner]);
                }
            }
            sides_.insert(facei, s);
        }
    }

    if (returnReduce(nUnpaired != 0, orOp<bool>()))
    {
        FatalErrorInFunction
            << "Some cells touch only one of the wedge patches in "
            << mesh.meshDir() / "boundary"
            << "." << nl << "Make the wedge one cell thick."
            << exit(FatalError);
    }
}
