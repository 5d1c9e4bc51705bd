// SPDX-License-Identifier: GPL-3.0-or-later
//
// The Jacobians of feMesh::map for all elements of a batch at once.

#ifndef batchMap_H
#define batchMap_H

#include "feMesh.H"
#include "laneSlice.H"

namespace Foam
{

class batchMap
{
    const feMesh& mesh_;

    const shapeTable& linear_;

    //- Null unless an element is curved
    const shapeTable* curved_ = nullptr;

    fe::vec<3> offsets_[8];
    fe::vec<3> bulges_[lagrangeElement::maxNodes];

    //- Of a wedge: the first vertices, and the least thickness. A rule may have
    //  a point on the axis, where only the weight is used.
    point origins_[fe::nLanes];
    scalar least_[fe::nLanes];

    static void put(fe::vec<3>& all, const int lane, const vector& own)
    {
        for (int c = 0; c < 3; ++c)
        {
            all[c].v[lane] = own[c];
        }
    }

    //- Call visit(shape, vector) for each term of the map at a point
    template<class Visitor>
    void forTerms(const int q, const Visitor& visit) const
    {
        for (label corner = 1; corner < linear_.nNodes(); ++corner)
        {
            visit(linear_[q][corner], offsets_[corner]);
        }
        for (label i = 0; curved_ != nullptr && i < curved_->nNodes(); ++i)
        {
            visit((*curved_)[q][i], bulges_[i]);
        }
    }

    //- Of a wedge
    fe::lanes thickness(const int q) const
    {
        fe::vec<3> x{};
        forTerms(
            q,
            [&](const shapeTable::entry& shape, const fe::vec<3>& v)
            { x = x + shape.value * v; });

        fe::lanes result{};
        for (int lane = 0; lane < fe::nLanes; ++lane)
        {
            const point position = origins_[lane]
                + vector(x[0].v[lane], x[1].v[lane], x[2].v[lane]);

            result.v[lane] =
                max(mesh_.plane().thickness(position), least_[lane]);
        }
        return result;
    }

public:
    //- For an element in each lane, all of one shape
    batchMap(
        const feMesh& mesh, const label* elements, const shapeTables& shapes)
        : mesh_(mesh), linear_(shapes.ofOrder(1))
    {
        if (std::any_of(
                elements,
                elements + fe::nLanes,
                [&](const label e) { return mesh.isCurved(e); }))
        {
            curved_ = &shapes.ofOrder(mesh.geometryOrder());
        }

        for (int lane = 0; lane < fe::nLanes; ++lane)
        {
            const label e = elements[lane];
            origins_[lane] = mesh.vertices().position(mesh.vertex(e, 0));
            least_[lane] = 1e-9 * mesh.thickness(e);

            const feMesh::cornerList offsets = mesh.offsets(e);
            for (label corner = 1; corner < linear_.nNodes(); ++corner)
            {
                put(offsets_[corner], lane, offsets[corner]);
            }
            for (label i = 0; curved_ != nullptr && i < curved_->nNodes(); ++i)
            {
                put(bulges_[i],
                    lane,
                    mesh.isCurved(e) ? mesh.bulge(e)[i] : vector::zero);
            }
        }
    }

    //- At a point of the tables, for the lanes of one register. That of a wedge
    //  has its thickness last.
    template<int Dim, int Width>
    auto jacobian(const int q, const int firstLane) const
    {
        using slice = fe::laneSlice<Width>;
        fe::vec<Dim, fe::vec<Dim, typename slice::packed>> J{};
        forTerms(
            q,
            [&](const shapeTable::entry& shape, const fe::vec<3>& v)
            {
                const slice own(v.c, firstLane);
                for (int i = 0; i < Dim; ++i)
                {
                    for (int j = 0; j < Dim; ++j)
                    {
                        J[i][j] += shape.gradient[i] * own[j];
                    }
                }
            });

        if (Dim == 3 && mesh_.plane().axis())
        {
            const fe::lanes all = thickness(q);
            J[Dim - 1][Dim - 1] = slice(&all, firstLane)[0];
        }
        return J;
    }
};

} // namespace Foam

#endif
