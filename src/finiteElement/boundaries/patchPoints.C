// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchPoints.H"

Foam::List<Foam::patchPoints> Foam::patchPoints::of(const feDomain& domain)
{
    const polyBoundaryMesh& boundary = domain.mesh().mesh().boundaryMesh();

    labelList faces = domain.sampleItems();
    labelList patches(faces.size());
    forAll(faces, i)
    {
        faces[i] = domain.facets()[faces[i]].meshFace;
        patches[i] = boundary.whichPatch(faces[i]);
    }

    const pointField positions = domain.samplePositions();
    const labelListList samples = invertOneToMany(boundary.size(), patches);

    List<patchPoints> result(boundary.size());
    forAll(result, patchi)
    {
        result[patchi] = {
            samples[patchi],
            pointField(positions, samples[patchi]),
            labelList(labelUIndList(faces, samples[patchi]))};
    }
    return result;
}
