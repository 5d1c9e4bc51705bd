// SPDX-License-Identifier: GPL-3.0-or-later

#include "buoyancy.H"

#include "periodicDirections.H"

Foam::buoyancy::buoyancy(const flowParts& flow)
    : momentumTerm(flow), g_(flow.stock.heat().g), T_(flow.equations.find("T")),
      gravity_(flow.spaces.mesh.plane().toLocal(g_.value())),
      background_(flow.spaces.velocity), force_(flow.spaces.velocity)
{
    const solutionPlane& plane = flow.spaces.mesh.plane();
    plane.warnIfOutOfPlane(
        List<vector>(1, g_.value()), "The gravity in constant/g");

    // What six digits of a direction leave
    constexpr scalar misfit = 1e-5;
    if (g_.dimensions() != dimAcceleration
        || (plane.axis()
            && mag(gravity_ ^ plane.axis()->along()) > misfit * mag(gravity_)))
    {
        FatalErrorInFunction
            << "The gravity in " << g_.objectPath() << " is " << g_.dimensions()
            << ' ' << g_.value() << "." << nl
            << "Give an acceleration; on a wedge, along its axis."
            << exit(FatalError);
    }

    const dictionary& properties = flow.viscosity.properties();
    if (dimensionedScalar("beta", dimless / dimTemperature, properties).value()
            * mag(gravity_)
        != 0)
    {
        follow("T", properties);
        flow.equations.find("T")->setRestingPart(background_);
    }
    buoyancy::read();
    findHeights();
}

void Foam::buoyancy::read()
{
    const dictionary& properties = flow_.viscosity.properties();
    beta_ =
        dimensionedScalar("beta", dimless / dimTemperature, properties).value();
    TRef_ = dimensionedScalar("TRef", dimTemperature, properties).value();

    if (beta_ * mag(gravity_) != 0 && !followsFields())
    {
        WarningInFunction
            << "The solver takes up a beta that was zero only at a restart."
            << endl;
        beta_ = 0;
    }
}

void Foam::buoyancy::findHeights()
{
    const feSpace& space = flow_.spaces.velocity;
    const uniformDimensionedScalarField& hRef = flow_.stock.heat().hRef;

    held_ = unperiodic(space, fromMiddle(space)) & gravity_;
    held_ = mag(held_) > SMALL * mag(gravity_) ? held_ : vector::zero;

    const vector g = space.mesh().plane().toGlobal(held_);
    gh_ = (space.positions() & g)
        - (g & vector(normalised(cmptMag(g)))) * hRef.value();
    if (mag(g) > 0)
    {
        profile_.emplace(flow_.spaces, gh_);
    }
}

void Foam::buoyancy::addPotential(const feVectorField&, feScalarField& p)
{
    if (profile_)
    {
        profile_->fit(T_->values(), TRef_);
        forAll(p, node)
        {
            background_[node] = profile_->value(node);
            p[node] += gh_[node] - beta_ * profile_->integral(node);
        }
    }
}

void Foam::buoyancy::add(acceleration& sum, scalar, const feVectorField&)
{
    const feScalarField& T = T_->values();
    forAll(T, node)
    {
        force_.put(
            node,
            beta_ * (background_[node] * held_ - (T[node] - TRef_) * gravity_));
    }
    sum.add(force_);

    // The rounding of T must stay far below what is resolved of a fluid at rest
    constexpr scalar leastShare = 1e-3;
    const carriedLevel& range = T_->level();
    sum.noteForce(
        mag(beta_ * gravity_)
        * (T_->scale() + leastShare * max(mag(range.low), mag(range.high))));
}

void Foam::buoyancy::subtractHead(feScalarField& p) const
{
    feScalarField T(T_->values());
    T_->imposeGivenValues(T);
    forAll(p, node)
    {
        p[node] -= (1 - beta_ * (T[node] - TRef_)) * gh_[node];
    }
}

void Foam::buoyancy::addAnswer(UList<symmTensor>& drags) const
{
    if (T_->rate() == 0)
    {
        return;
    }

    // Lifting a stable fluid for a time tau makes it heavier by N^2 tau. That
    // time is the step's, or that of diffusion across the domain.
    const scalar height =
        profile_ ? profile_->extent() / mag(held_) : flow_.spaces.diameter;
    const scalar diffusivity = T_->diffusionRatio() * flow_.viscosity.mean();
    const scalar rate =
        T_->rate() + diffusivity * sqr(constant::mathematical::pi / height);

    fe::integrateItems<1>(
        flow_.spaces.cells,
        [this](const auto& q, const auto& T)
        {
            return fe::sumOver<std::decay_t<decltype(q)>::dim>(
                [&](const int d) { return gravity_[d] * T.grad[d]; });
        },
        [&](const label e, const auto& total)
        {
            const scalar squareN =
                -beta_ * total[0] / flow_.spaces.sizes.volumes[e];
            drags[e] += max(squareN, scalar(0))
                / (rate + flow_.inertia.ofCoupled(e))
                * sqr(vector(normalised(gravity_)));
        },
        T_->values());
}
