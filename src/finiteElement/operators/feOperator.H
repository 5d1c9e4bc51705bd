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

#include "diagonalFactors.H"
#include "elementForm.H"
#include "feIntegrals.H"

namespace Foam
{

//- The integral over a domain of integrand(q, u), which is linear in u. It
//  may be called more than once at a point.
template<int Rank, class Integrand>
class integralForm : public elementForm
{
    Integrand integrand_;

    bool applyAtPoints(
        const feDomain::batch& b,
        fe::batchBasis::atPoints* jets,
        const fe::lookAhead* next) const override
    {
        bool hasFlux = false;
        const auto atPoints = [&](const auto dim, const auto width)
        {
            constexpr int Dim = decltype(dim)::value;
            fe::pointValues<Dim, Rank> u(b, jets);
            fe::forAllPoints<Dim>(
                b,
                [&](const auto& q)
                {
                    if (next != nullptr)
                    {
                        next->atPoint(q.local());
                    }
                    fe::forAllShares(
                        width,
                        [&](const auto share) {
                            hasFlux =
                                u.setTerm(share, q, integrand_(q, u.at(q)));
                        });
                });
        };
        fe::inDimension(space().mesh().dim(), atPoints);
        return hasFlux;
    }

    void findDiagonalFactors(
        const feDomain::batch& b,
        fe::batchBasis::ofPairs* factors) const override
    {
        const auto atPoints = [&](const auto dim, const auto width)
        {
            constexpr int Dim = decltype(dim)::value;
            fe::diagonalFactors<Dim, Rank> found(
                b, b.basis(space().order()), factors);
            fe::forAllPoints<Dim>(
                b,
                [&](const auto& q)
                {
                    fe::forAllShares(
                        width,
                        [&](const auto share)
                        { found.set(share, q, integrand_); });
                });
        };
        fe::inDimension(space().mesh().dim(), atPoints);
    }

public:
    integralForm(
        const linearOperator& whole,
        const feDomain& domain,
        const Integrand& integrand)
        : elementForm(whole, domain), integrand_(integrand)
    {
    }
};

template<class Field>
class feOperator : public linearOperator
{
    std::vector<std::unique_ptr<linearOperator>> parts_;
    std::unique_ptr<matrixSource> likeness_;

public:
    //- A sparser matrix may be offered, to build preconditioners from
    explicit feOperator(
        const feSpace& space, std::unique_ptr<matrixSource> likeness = nullptr)
        : linearOperator(space, Field::rank == 0 ? 1 : space.mesh().dim()),
          likeness_(std::move(likeness))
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

    const matrixSource* likeness() const override
    {
        return likeness_.get();
    }

    void addAction(const feField& x, feField& y) const override
    {
        for (const auto& part : parts_)
        {
            part->addAction(x, y);
        }
    }

    void addActionIn(
        const boolUList& elements, const feField& x, feField& y) const override
    {
        for (const auto& part : parts_)
        {
            part->addActionIn(elements, x, y);
        }
    }

    void addPart(
        const sweepPart which, const feField& x, feField& y) const override
    {
        for (const auto& part : parts_)
        {
            part->addPart(which, x, y);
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

    bool hasOtherOrders() const override
    {
        return std::all_of(
            parts_.begin(),
            parts_.end(),
            [](const auto& part) { return part->hasOtherOrders(); });
    }

    void addMatrixOn(
        const feSpace& other, matrixAssembler& matrix) const override
    {
        for (const auto& part : parts_)
        {
            part->addMatrixOn(other, matrix);
        }
    }
};

} // namespace Foam

#endif
