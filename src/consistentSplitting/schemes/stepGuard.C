// SPDX-License-Identifier: GPL-3.0-or-later

#include "stepGuard.H"

#include "Time.H"

namespace Foam
{
namespace
{

//- psi scales the pressure, so it is wrong by as much as psi is off one. Under
//  the first it has all but gone.
constexpr scalar collapsedPsi = 0.1;
constexpr scalar driftedPsi = 0.1;

//- The share by which psi may move in one step
constexpr scalar largestJump = 0.02;

//- The share of U that may be a gradient in the paper's scheme
constexpr scalar mostDivergent = 0.04;

//- That is about ten steps to a period
constexpr scalar mostRoughness = 0.25;

//- How far U is from the line through its last two levels, over U or a tenth of
//  the largest speed so far. Each element counts alike, and only as far as
//  inertia has a say in its velocity.
scalar roughness(const flowSystem& flow)
{
    const timeHistory& at = flow.history();
    const feSpace& space = flow.spaces().velocity;
    const scalar reach = at[0].deltaT / at[1].deltaT;
    const scalar least =
        0.1 * max(flow.parameters().topSpeed(), flow.scales().top());

    scalar sums[2] = {0, 0};
    for (const label e : space.mesh().sweep())
    {
        const scalar rate =
            flow.star().rate + flow.solved().speed[e] / flow.spaces().diameter;
        const scalar inertia = min(rate * flow.fluidMobility()[e], scalar(1));

        for (const label node : space.nodes(e))
        {
            const vector u = at[0].U.get(node);
            const vector line =
                (1 + reach) * at[1].U.get(node) - reach * at[2].U.get(node);
            sums[0] += magSqr(inertia * (u - line));
            sums[1] += magSqr(at[1].U.get(node)) + magSqr(u) + sqr(least);
        }
    }
    sumOverRanks(sums, 2);
    return std::sqrt(2 * sums[0] / sums[1]);
}

//- The same for the field of any equation, against its variation
scalar scalarRoughness(const flowSystem& flow)
{
    const scalar reach = flow.history()[0].deltaT / flow.history()[1].deltaT;

    scalar worst = 0;
    for (const auto& equation : flow.equations())
    {
        if (equation->level().nKnown > 2)
        {
            const scalarField& last = equation->level(1).values;
            const scalarField error(
                equation->values() - last
                - reach * (last - equation->level(2).values));
            worst =
                max(worst,
                    std::sqrt(gAverage(sqr(error))) / (equation->scale() / 2));
        }
    }
    return worst;
}

} // namespace
} // namespace Foam

bool Foam::stepGuard::wanders() const
{
    // Moves by half close the gap in three or four, if they converge at all
    constexpr label mostFarMoves = 8;

    const stepReport& report = flow_.report();
    const bool hasInertia =
        mostParts * flow_.star().rate * flow_.fluidMobility().largest() > 1;
    return !flow_.controls().steady && hasInertia
        && (report.nFarMoves > mostFarMoves
            || report.convectionError > flow_.controls().continuityTolerance);
}

Foam::stepGuard::verdict Foam::stepGuard::judge(const bool thorough)
{
    const auto shows = [this](const char* sign, const scalar size)
    {
        sign_ = sign;
        size_ = size;
        return size;
    };

    const timeLevel& level = flow_.history()[0];
    const scalar psiHat = flow_.star().psiHat;

    if (shows("psi has fallen to ", level.solvedPsi) < collapsedPsi
        && flow_.isDriven())
    {
        return verdict::collapsed;
    }

    const scalar jump = mag(level.solvedPsi - psiHat) / (mag(psiHat) + SMALL);
    if (shows("psi has moved in one step by a share of ", jump) > largestJump)
    {
        return verdict::doubtful;
    }

    const schemeControls& controls = flow_.controls();
    if (!controls.steady
        && shows(
               "the corrections have left a local error of ",
               flow_.report().error())
            > controls.continuityTolerance)
    {
        return verdict::doubtful;
    }

    if (shows(
            "the bodies and the flow disagree by a share of ",
            flow_.report().bodyError)
        > controls.continuityTolerance)
    {
        return verdict::doubtful;
    }

    if (wanders())
    {
        shows(
            "U was slow to settle on what convects it; the corrections were ",
            flow_.report().nCorrections);
        return verdict::doubtful;
    }
    if (thorough && controls.asInPaper
        && shows(
               "the share of U that violates continuity is ",
               flow_.divergentShare())
            > mostDivergent)
    {
        return verdict::drifting;
    }

    // A sudden change of the conditions passes, since it is over by the next
    // check
    if (thorough && !controls.steady && flow_.history().nKnown() > 2)
    {
        const scalar ofU = roughness(flow_);
        const scalar ofScalars = scalarRoughness(flow_);
        const scalar size = shows(
            ofU >= ofScalars
                ? "U departs from its extrapolation by a share of "
                : "a scalar departs from its extrapolation by a share of ",
            max(ofU, ofScalars));
        const label index = mag(flow_.time().timeIndex());
        if (size <= mostRoughness)
        {
            firstRough_ = -1;
        }
        else if (firstRough_ < 0)
        {
            firstRough_ = index;
        }
        else if (index >= firstRough_ + 10)
        {
            return verdict::doubtful;
        }
    }

    return mag(shows("psi has drifted to ", level.psi) - 1) > driftedPsi
        ? verdict::drifting
        : verdict::sound;
}

void Foam::stepGuard::printSign(Ostream& os) const
{
    os << "At time " << flow_.time().value() << ' ' << sign_ << size_;
}

void Foam::stepGuard::printRemedy(Ostream& os) const
{
    const schemeControls& controls = flow_.controls();

    os
        << (controls.steady
                ? "Check the mesh, or run the case as a transient one."
                : "Reduce deltaT in system/controlDict, or refine the mesh.");
    if (controls.gamma || controls.alpha || controls.asInPaper)
    {
        os << " In system/fvSolution, raise gamma, or leave alpha, gamma and"
           << " divergenceControl at their defaults.";
    }
    if (controls.equalOrder())
    {
        os << " In system/fvSchemes, prefer elements TaylorHood.";
    }
}

void Foam::stepGuard::warn()
{
    ++nDoubtful_;
    if ((nDoubtful_ & (nDoubtful_ - 1)) == 0)
    {
        OSstream& os = WarningInFunction;
        printSign(os);
        os << ": the flow may be wrong." << nl << "    ";
        printRemedy(os);
        os << endl;
    }
}

void Foam::stepGuard::printSummary() const
{
    if (nDoubtful_ > 0)
    {
        Info << "Warning: the checks cast doubt on " << nDoubtful_
             << " steps. ";
        printRemedy(Info);
        Info << nl << nl;
    }
}
