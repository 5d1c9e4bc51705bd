// SPDX-License-Identifier: GPL-3.0-or-later
//
// The polygonCut of each face of a mesh. A face that is no triangle and no
// quadrilateral with four clear corners is cut, alike for both its cells.
//
// A cell of a layer, which is a prism on a polygon, stays free of slivers only
// if its two caps have the same cut. So a whole stack of such faces takes the
// cut of its face with the lowest original number, through processor and cyclic
// patches too. The decomposition thus changes nothing.

#ifndef faceCuts_H
#define faceCuts_H

#include "meshVertices.H"
#include "polygonCut.H"

#include <optional>

namespace Foam
{

//- The first is the default. With the second no point hangs and all cones are
//  about centres, as in restart data of formats 3 to 6. The third is for those
//  before.
enum class polygonCuts
{
    pastHangingPoints,
    alongDiagonals,
    aboutCentres
};

class faceCuts
{
public:
    //- The caps of a cell of a layer. Point i of the base lies under the point
    //  of the top that has the index places[i].
    struct layer
    {
        label base;
        label top;
        labelList places;
    };

private:
    const polyMesh& mesh_;
    const meshVertices& vertices_;

    //- As the elements of the cells have them, behind any wallLayer
    pointField points_;

    polygonCuts kind_;
    bool flat_;
    bool hadDiagonals_ = false;

    //- The code of each face's cut, and the face that it comes from
    labelList codes_;
    labelList sources_;

    //- A face without the points that it leaves out
    face polygon(label facei) const;

    polygonCut bestCut(label facei) const;

    //- Take a cut if its source is the lower one. Returns true at a change.
    bool offer(label facei, const polygonCut& cut, label source);

    void spreadThroughLayers();
    bool spreadOverPatches();

public:
    faceCuts(
        const polyMesh& mesh,
        const solutionPlane& plane,
        const meshVertices& vertices,
        polygonCuts kind);

    polygonCut operator[](const label facei) const
    {
        return polygonCut(codes_[facei]);
    }

    bool isLatest() const
    {
        return kind_ == polygonCuts::pastHangingPoints;
    }

    //- If false on all ranks, cuts about centres give the same elements
    bool hadDiagonals() const
    {
        return hadDiagonals_;
    }

    //- Returns false if the face is cut so already
    bool cutAboutCentre(label facei);

    //- Make the stacks and the two sides of each face agree. All ranks must
    //  call.
    void settle();

    std::optional<layer> layerOf(label celli) const;

    //- In the sense of the face
    labelListList pieces(label facei) const;
};

} // namespace Foam

#endif
