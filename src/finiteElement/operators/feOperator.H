// SPDX-License-Identifier: GPL-3.0-or-later
//
// A linear operator on the fields of one space: a sum of bilinear forms.
//
// One integrand serves a form's action, its diagonal and its matrix. The
// action is matrix-free, so coefficients that the integrand refers to may
// change at no cost. For example, the operator of a heat equation:
//
//     feOperator<feScalarField> A(space);
//     A.add
//     (
//         cells,
//         [&](const auto& q, const auto& T)
//         {
//             return fe::mass(rDeltaT, T) + fe::laplacian(kappa, T);
//         }
//     );

#ifndef feOperator_H
#define feOperator_H

#include "feIntegrals.H"
#include "linearOperator.H"

namespace Foam
{

//- The integral over a domain of integrand(q, u), which is linear in u
template<int Rank, class Integrand>
class integralForm : public linearOperator
{
    const feDomain& domain_;
    Integrand integrand_;

    template<int Dim>
    using totals = fe::batchIntegrals<Dim, Rank>;

    //- The integrand for u = component c of shape function j
    template<int Dim>
    auto column(
        const fe::quadraturePoint<Dim>& q,
        const shapeTable& shapes,
        const label j,
        const int c) const
    {
        fe::valueOfRank<Dim, Rank> unit{};
        fe::part(unit, c) = fe::broadcast(1);

        const shapeTable::entry& shape = shapes[q.local()][j];
        const auto grad = fe::generate<Dim>(
            [&](const int d) { return shape.gradient.v_[d] * unit; });

        return integrand_(
            q,
            fe::jet<Dim, decltype(unit)>{
                shape.value * unit, q.fromReference(grad)});
    }

    //- The element matrices of a batch, one after the other, row by row
    template<int Dim>
    void elementMatrices(const feDomain::batch& b, scalar* entries) const
    {
        const shapeTable& shapes = b.shapes(space().order());
        constexpr int nc = Rank == 0 ? 1 : Dim;
        const label n = nc * shapes.nNodes();

        for (label j = 0; j < n; ++j)
        {
            totals<Dim> sums(b, space());
            fe::forAllPoints<Dim>(
                domain_,
                b,
                [&](const auto& q)
                { sums.add(q, this->column(q, shapes, j / nc, j % nc)); });

            for (int lane = 0; lane < b.size; ++lane)
            {
                for (label i = 0; i < n; ++i)
                {
                    entries[(lane * n + i) * n + j] =
                        sums.get(lane, i / nc, i % nc);
                }
            }
        }
    }

public:
    integralForm(
        const linearOperator& whole,
        const feDomain& domain,
        const Integrand& integrand)
        : linearOperator(whole.space(), whole.nComponents()), domain_(domain),
          integrand_(integrand)
    {
    }

    void addAction(const feField& x, feField& y) const override
    {
        fe::forAllBatches(
            domain_,
            [&](const auto dim, const feDomain::batch& b)
            {
                constexpr int Dim = decltype(dim)::value;
                totals<Dim> sums(b, space());
                fe::forAllPoints<Dim>(
                    domain_,
                    b,
                    [&](const auto& q, const auto& u)
                    { sums.add(q, integrand_(q, u)); },
                    fe::batchValues<Dim, Rank>(b, x));
                sums.scatter(y);
            });
    }

    void addDiagonal(feField& diagonal) const override
    {
        fe::forAllBatches(
            domain_,
            [&](const auto dim, const feDomain::batch& b)
            {
                constexpr int Dim = decltype(dim)::value;
                constexpr int nc = Rank == 0 ? 1 : Dim;
                const shapeTable& shapes = b.shapes(space().order());

                totals<Dim> sums(b, space());
                for (label j = 0; j < nc * shapes.nNodes(); ++j)
                {
                    const label i = j / nc;
                    const int c = j % nc;
                    fe::forAllPoints<Dim>(
                        domain_,
                        b,
                        [&](const auto& q)
                        { sums.add(q, this->column(q, shapes, i, c), i, c); });
                }
                sums.scatter(diagonal);
            });
    }

    void addMatrix(matrixAssembler& matrix) const override
    {
        const std::size_t most = nComponents() * lagrangeElement::maxNodes;
        std::vector<scalar> entries(fe::nLanes * most * most);

        fe::forAllBatches(
            domain_,
            [&](const auto dim, const feDomain::batch& b)
            {
                this->elementMatrices<decltype(dim)::value>(b, entries.data());

                const std::size_t n =
                    nComponents() * b.shapes(space().order()).nNodes();
                for (int lane = 0; lane < b.size; ++lane)
                {
                    matrix.add(
                        space().nodes(b.elements[lane]),
                        &entries[lane * n * n]);
                }
            });
    }
};

template<class Field>
class feOperator : public linearOperator
{
    std::vector<std::unique_ptr<linearOperator>> parts_;

public:
    explicit feOperator(const feSpace& space)
        : linearOperator(space, Field::rank == 0 ? 1 : space.mesh().dim())
    {
    }

    void add(std::unique_ptr<linearOperator> part)
    {
        parts_.push_back(std::move(part));
    }

    //- Add the integral of integrand(q, u). The domain must outlive this.
    template<class Integrand>
    void add(const feDomain& domain, const Integrand& integrand)
    {
        add(std::make_unique<integralForm<Field::rank, Integrand>>(
            *this, domain, integrand));
    }

    void addAction(const feField& x, feField& y) const override
    {
        for (const auto& part : parts_)
        {
            part->addAction(x, y);
        }
    }

    void addDiagonal(feField& diagonal) const override
    {
        for (const auto& part : parts_)
        {
            part->addDiagonal(diagonal);
        }
    }

    void addMatrix(matrixAssembler& matrix) const override
    {
        for (const auto& part : parts_)
        {
            part->addMatrix(matrix);
        }
    }

    bool isWide() const override
    {
        return std::any_of(
            parts_.begin(),
            parts_.end(),
            [](const auto& part) { return part->isWide(); });
    }
};

} // namespace Foam

#endif
