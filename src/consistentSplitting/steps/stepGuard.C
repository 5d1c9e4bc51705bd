// SPDX-License-Identifier: GPL-3.0-or-later

#include "stepGuard.H"

#include "Time.H"

namespace Foam
{
namespace
{

//- |u - u*| over |u|, or over a tenth of the speed that drives the flow
scalar surprise(const consistentSplitting& flow)
{
    const auto squares = fe::integrals<2>(
        flow.spaces().cells,
        [](const auto&, const auto& u, const auto& star)
        {
            const auto change = u.value - star.value;
            return fe::vec<2>{
                {fe::dot(change, change), fe::dot(u.value, u.value)}};
        },
        flow.U(),
        flow.star().U);

    const scalar least =
        sqr(0.1 * flow.parameters().dataSpeed()) * flow.spaces().volume;
    return std::sqrt(squares[0] / (max(squares[1], least) + VSMALL));
}

} // namespace
} // namespace Foam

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

    if (shows("psi has fallen to ", level.solvedPsi) < 0.1 && flow_.isDriven())
    {
        return verdict::collapsed;
    }

    const scalar jump = mag(level.solvedPsi - psiHat) / (mag(psiHat) + SMALL);
    if (shows("psi has moved in one step by a share of ", jump) > 0.02)
    {
        return verdict::doubtful;
    }

    if (thorough
        && shows(
               "the share of U that violates continuity is ",
               flow_.divergentShare())
            > 0.04)
    {
        // Only the full Leray term removes it faster at a smaller step
        const schemeControls& controls = flow_.controls();
        return controls.leray && !controls.equalOrder() ? verdict::doubtful
                                                        : verdict::drifting;
    }

    if (thorough && flow_.time().timeIndex() >= 10
        && shows(
               "U departs from its extrapolation by a share of ",
               surprise(flow_))
            > 0.1)
    {
        return verdict::doubtful;
    }

    return mag(shows("psi has drifted to ", level.psi) - 1) > 0.1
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

    os << "Reduce deltaT in system/controlDict, or refine the mesh.";
    if (controls.gamma || controls.alpha || !controls.leray)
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
    if ((nDoubtful_ & (nDoubtful_ - 1)) == 0 && Pstream::master())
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
        Info << "Warning: psi or the divergence cast doubt on " << nDoubtful_
             << " steps. ";
        printRemedy(Info);
        Info << nl << nl;
    }
}
