// SPDX-License-Identifier: GPL-3.0-or-later
//
// The small linear cells between the nodes of an element, given by their
// corners. A function that is linear in each of them has about the same mass
// and stiffness as the element's own, however the element is stretched.

#ifndef nodeLattice_H
#define nodeLattice_H

#include "labelPair.H"
#include "lagrangeElement.H"

namespace Foam
{

class nodeLattice
{
public:
    //- A node, and the edges of a small cell that leave it
    struct corner
    {
        label node;
        FixedList<label, 3> ends;

        //- For each edge, the volume that it stands for over that of the
        //  parallelepiped of all three. Along a line these are Lobatto's.
        FixedList<scalar, 3> shares;

        //- This many first edges belong to a simplex: their ends are joined too
        label nJoined;
    };

private:
    const lagrangeElement& element_;
    std::vector<corner> corners_;
    std::vector<labelPair> edges_;

    //- For each node of a line, its share of each piece that it ends
    scalarList lineShares_;

    //- Add the product of a simplex and lines along the directions that it
    //  leaves
    void addProduct(const List<point>& simplex);

    //- At a vertex of the simplex, and along each line at some end of a piece
    void addCorner(
        const List<point>& simplex,
        label vertex,
        const FixedList<label, 3>& ends);

public:
    //- The octahedra in the lattice of a tetrahedron can be cut in this many
    //  ways
    static constexpr label nCuts = 3;

    nodeLattice(const lagrangeElement& element, label cut);

    const std::vector<corner>& corners() const
    {
        return corners_;
    }

    //- Each once, from its lower node
    const std::vector<labelPair>& edges() const
    {
        return edges_;
    }
};

} // namespace Foam

#endif
