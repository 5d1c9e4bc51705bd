// SPDX-License-Identifier: GPL-3.0-or-later

#include "mobilityPoisson.H"

template<class Point, class Jet>
Foam::fe::lanes Foam::mobilityPoisson::outflow(
    const Point& q, const Jet& p) const
{
    const auto Mn = fe::dot(q(onOpenFaces_), q.normal());
    return q(penalty_) * fe::dot(Mn, q.normal()) * p.value
        - fe::dot(Mn, p.grad);
}

Foam::mobilityPoisson::mobilityPoisson(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    const solverControls& controls)
    : pressurePoisson(spaces, boundaries.closed(), labelList(), controls),
      faces_(boundaries.open().faces()), inCells_(spaces.pressureCells),
      onOpenFaces_(boundaries.open().faces()),
      penalty_(boundaries.open().faces()),
      follower_(spaces.mesh, [this, &spaces] { findPenalty(spaces); })
{
    findPenalty(spaces);
    inCells_.set([](label) -> tensor { return tensor::I; });
    onOpenFaces_.set([](label) -> tensor { return tensor::I; });

    laplacian_.add(
        spaces.pressureCells,
        [this](const auto& q, const auto& p)
        { return fe::flux(fe::dot(q(inCells_), p.grad)); });
    laplacian_.add(
        faces_,
        [this](const auto& q, const auto& p)
        {
            const auto Mn = fe::dot(q(onOpenFaces_), q.normal());
            return fe::source(outflow(q, p)) + fe::flux(-1.0 * p.value * Mn);
        });

    for (const outletResistance& patch : boundaries.open().resistances())
    {
        const feScalarField zero(spaces.pressure);
        outlets_.push_back({patch, zero, 0, zero});
    }
}

void Foam::mobilityPoisson::findPenalty(const flowSpaces& spaces)
{
    const scalar k = spaces.velocity.order();
    const scalar dim = spaces.mesh.cellDim();

    // The constants of Warburton and Hesthaven (2003)
    const labelList items = faces_.sampleItems();
    forAll(items, sample)
    {
        const feMesh::facet& f = faces_.facets()[items[sample]];
        const bool simplex = spaces.mesh.reference(f.element).isSimplex();
        penalty_.put(
            sample,
            (k + 1) * (simplex ? (k + dim) / dim : k + 1)
                * faceArea(spaces.mesh, f.element, f.face)
                / spaces.sizes.volumes[f.element]);
    }
}

void Foam::mobilityPoisson::setMobility(const mobility& M)
{
    const auto valueOf = [&M](const label e) { return M.tensorIn(e); };
    inCells_.set(valueOf);
    onOpenFaces_.set(valueOf);
    solver_.rebuild();
    admittances_.clear();
}

void Foam::mobilityPoisson::findAdmittances()
{
    const polyBoundaryMesh& patches = faces_.mesh().mesh().boundaryMesh();
    const labelList items = faces_.sampleItems();
    for (outlet& o : outlets_)
    {
        quadratureScalarField own(faces_);
        forAll(items, sample)
        {
            const label face = faces_.facets()[items[sample]].meshFace;
            own.put(sample, scalar(patches.whichPatch(face) == o.patch.patch));
        }

        o.source.setZero();
        fe::addTested(
            faces_,
            o.source,
            [&](const auto& q)
            {
                const auto Mn = q(own) * fe::dot(q(onOpenFaces_), q.normal());
                return fe::source(q(penalty_) * fe::dot(Mn, q.normal()))
                    + fe::flux(-1.0 * Mn);
            });
        o.conductance = sumOverRanks(sum(o.source));

        // A steady run asks each solve for only two digits
        constexpr int nSolves = 3;
        for (int i = 0; i < nSolves; ++i)
        {
            solver_.solve(o.unit, o.source);
        }
    }

    // In this form the errors of the solutions enter squared
    admittances_ = scalarSquareMatrix(label(outlets_.size()), Zero);
    for (label j = 0; j < admittances_.n(); ++j)
    {
        feScalarField residual(outlets_[j].source);
        residual.negate();
        laplacian_.addAction(outlets_[j].unit, residual);
        for (label k = 0; k < admittances_.n(); ++k)
        {
            admittances_(k, j) = (k == j ? outlets_[k].conductance : 0)
                + sumOverRanks(residual.localProduct(outlets_[k].unit)
                               - outlets_[k].source.localProduct(
                                   outlets_[j].unit));
        }
    }
}

void Foam::mobilityPoisson::addOutletRise(
    const feScalarField& imbalance, const scalar factor, feScalarField& dp)
{
    if (std::none_of(
            outlets_.begin(),
            outlets_.end(),
            [](const outlet& o)
            { return sumMag(o.patch.R) + o.patch.meanLocal > 0; }))
    {
        return;
    }
    if (admittances_.empty())
    {
        findAdmittances();
    }

    // rise = R (what leaves at fixed pressures - admittances rise)
    const label n = admittances_.n();
    scalarSquareMatrix equations(n, Zero);
    scalarField rises(n, Zero);
    for (label j = 0; j < n; ++j)
    {
        const scalar leaving =
            sumOverRanks(imbalance.localProduct(outlets_[j].unit));
        equations(j, j) += 1;
        forAll(rises, k)
        {
            const outletResistance& own = outlets_[k].patch;
            const scalar R = own.R[j] + (k == j ? own.meanLocal / own.area : 0);
            rises[k] += R * leaving;
            for (label i = 0; i < n; ++i)
            {
                equations(k, i) += R * admittances_(j, i) / factor;
            }
        }
    }
    LUsolve(equations, rises);

    forAll(rises, k)
    {
        dp.add(rises[k], outlets_[k].unit);
    }
}

void Foam::mobilityPoisson::raiseToOpenFlux(
    const feScalarField& chi, scalarField& speeds) const
{
    fe::integrateItems<2>(
        faces_,
        [this](const auto& q, const auto& p) {
            return fe::vec<2>{{fe::broadcast(1), outflow(q, p)}};
        },
        [&](const label item, const auto& total)
        {
            scalar& speed = speeds[faces_.facets()[item].element];
            speed = max(speed, mag(total[1]) / total[0]);
        },
        chi);
}
