// SPDX-License-Identifier: GPL-3.0-or-later

#include "restartData.H"

#include "fileOperation.H"
#include "restartHeader.H"
#include "timeFolders.H"
#include "writtenCells.H"

Foam::restartData::restartData(Time& time, flowSystem& flow, stepControl& steps)
    : time_(time), flow_(flow), steps_(steps)
{
}

Foam::fileName Foam::restartData::path() const
{
    return fileHandler().objectPath(
        {"consistentSplittingState", time_.timeName(), "uniform", time_},
        word::null);
}

Foam::scalarList Foam::restartData::meshMoments() const
{
    const polyMesh& mesh = flow_.spaces().mesh.mesh();
    const scalar volume = gSum(mesh.cellVolumes());
    const scalar nCells = sumOverRanks(mesh.nCells());
    const point centre = gSum(mesh.cellCentres()) / nCells;
    const vector spread = gSum(cmptMag(mesh.cellCentres() - centre)) / nCells;

    // All are lengths
    return {
        std::cbrt(volume),
        centre.x(),
        centre.y(),
        centre.z(),
        spread.x(),
        spread.y(),
        spread.z()};
}

Foam::scalar Foam::restartData::meshShift(const dictionary& header) const
{
    const scalarList now = meshMoments();
    return max(mag(header.get<scalarList>("mesh") - now)) / max(mag(now));
}

Foam::dictionary Foam::restartData::header(const label nLevels) const
{
    const schemeParameters::state& parameters = flow_.parameters().current();

    OStringStream os;
    os.precision(17);
    os.writeEntry("formatVersion", formatVersion);
    os.writeEntry("dimension", flow_.spaces().mesh.dim());
    os.writeEntry("cellDimension", flow_.spaces().mesh.cellDim());
    os.writeEntry("velocityOrder", flow_.controls().velocityOrder);
    os.writeEntry("velocityNodes", flow_.spaces().velocity.nGlobal());
    os.writeEntry("steady", Switch(flow_.controls().steady));
    os.writeEntry("digitsOfU", label(IOstream::defaultPrecision()));
    os.writeEntry("timeIndex", time_.timeIndex());

    const auto writeScalars = [&os](const word& name, const scalarList& values)
    {
        os.writeKeyword(name) << '(';
        for (const scalar value : values)
        {
            os << ' ' << value;
        }
        os << " );" << nl;
    };

    writeScalars("mesh", meshMoments());
    writeScalars(
        "clock",
        {time_.value(),
         time_.deltaTValue(),
         steps_.current().limit,
         scalar(steps_.current().nEven)});
    writeScalars(
        "parameters",
        {parameters.topSpeed, parameters.alpha, parameters.gammaNu});
    writeScalars(
        "orders",
        {scalar(flow_.history().fullOrder()), flow_.history().third()});

    os.writeKeyword("layeredPatches") << '(';
    for (const label patchi : flow_.spaces().mesh.layeredPatches())
    {
        os << ' ' << patchi;
    }
    os << " );" << nl;

    writeScalars("pressureLevel", {flow_.pressureLevel()});
    if (flow_.spaces().motion)
    {
        os.writeEntry("moves", Switch(true));
    }

    os.writeEntry("nLevels", nLevels);
    for (label i = 0; i < nLevels; ++i)
    {
        const timeLevel& level = flow_.history()[i];
        writeScalars(
            "level" + name(i),
            {level.deltaT,
             scalar(level.order),
             level.psi,
             level.solvedPsi,
             level.meanGradient});
    }

    IStringStream text(os.str());
    return {text};
}

bool Foam::restartData::write() const
{
    const timeHistory& history = flow_.history();
    const label nLevels = min(history.nKnown(), history.nUseful());

    std::vector<const feField*> velocities;
    std::vector<const feField*> pressures{&history[0].lerayTerm};
    std::vector<const feField*> corrections{
        &history[0].pStar, &history[0].reported};
    for (label i = 0; i < nLevels; ++i)
    {
        velocities.push_back(&history[i].U);
        pressures.push_back(&history[i].p);
        corrections.push_back(&history[i].offset);
    }
    velocities.push_back(&flow_.star().U);
    velocities.push_back(&flow_.gauge());
    for (label i = 0; i < nLevels && flow_.controls().equalOrder(); ++i)
    {
        corrections.push_back(&history[i].flux);
    }

    // The owners have all of an imbalance
    std::deque<feScalarField> imbalances;
    for (label i = 0; i < nLevels && flow_.spaces().motion; ++i)
    {
        velocities.push_back(&*history[i].displacement);
        imbalances.emplace_back(history[i].imbalance).updateGhosts();
        corrections.push_back(&imbalances.back());
    }

    OStringStream entries;
    entries.precision(17);
    std::vector<std::vector<const feField*>> groups{
        velocities,
        pressures,
        corrections,
        storeCarried(flow_.equations(), nLevels, entries)};
    if (groups.back().empty())
    {
        groups.pop_back();
    }

    dictionary all = header(nLevels);
    IStringStream text(entries.str());
    all.merge(dictionary(text));
    const cellValues cells = writtenCells::of(flow_);
    return nodalFile::write(path(), all, groups, &cells);
}

Foam::string Foam::restartData::checkHeader(const dictionary& header) const
{
    if (!isSoundHeader(header))
    {
        return nodalFile::damaged;
    }
    if (header.get<label>("dimension") != flow_.spaces().mesh.dim()
        || meshShift(header) > 1e-5)
    {
        return "is for another mesh";
    }
    return string::null;
}

bool Foam::restartData::hasOtherOrder(const dictionary& header) const
{
    return header.get<label>("velocityOrder") != flow_.controls().velocityOrder;
}

void Foam::restartData::findConvecting(
    const dictionary& header, feVectorField& convecting) const
{
    const timeHistory& history = flow_.history();
    const label k = min(history[0].order, history.nKnown() - 1);
    convecting.set(1, flow_.U());
    if (k > 0 && header.getOrDefault("extrapolatedU", true))
    {
        history.combine(&timeLevel::U, history.weights(k).value, k, convecting);
    }
}

void Foam::restartData::findFluxes()
{
    // All of their divergence counted as such a flux, and their Leray term was
    // a part of the pressure that holds it
    timeHistory& history = flow_.history();
    const label nLevels = history.nKnown();
    for (label i = 0; i < nLevels; ++i)
    {
        timeLevel& level = history.restore(i);
        flow_.boundaries().addInflow(level.flux, level.U);
        level.flux.sumShares();
        level.offset.add(1, history[0].lerayTerm);
    }
    history.newest().lerayTerm.setZero();
}

void Foam::restartData::completeFormat1()
{
    // Its steps were never corrected, and had the Leray term in their pressure
    timeHistory& history = flow_.history();
    timeLevel& newest = history.newest();
    newest.reported.set(newest.psi, newest.p);
    newest.reported.add(1, newest.lerayTerm);

    if (flow_.hasStepped())
    {
        history.extrapolate(flow_.star());
        newest.pStar.set(1, flow_.star().p);
        newest.pStar.add(1 / history[1].psi, newest.lerayTerm);
    }
}

void Foam::restartData::placeMotion(
    const dictionary& header,
    std::vector<feField*>& velocities,
    std::vector<feField*>& corrections)
{
    timeHistory& history = flow_.history();
    const label nKnown = history.nKnown();
    for (label i = 0; i < header.get<label>("nLevels"); ++i)
    {
        timeLevel* level =
            i < nKnown && flow_.spaces().motion ? &history.restore(i) : nullptr;
        velocities.push_back(
            level != nullptr ? &*level->displacement : nullptr);
        corrections.push_back(level != nullptr ? &level->imbalance : nullptr);
    }
}

void Foam::restartData::takeMotion(const dictionary& header)
{
    timeHistory& history = flow_.history();

    // The steps of a mesh at rest are no past for one that starts to move
    if (!header.getOrDefault("moves", false))
    {
        history.restore(0).displacement = flow_.spaces().motion->displacement();
        return;
    }

    const label nKnown = history.nKnown();
    for (label i = 0; i < nKnown; ++i)
    {
        feScalarField& imbalance = history.restore(i).imbalance;
        std::fill(
            imbalance.begin()
                + (hasOtherOrder(header) ? 0 : imbalance.nOwned()),
            imbalance.end(),
            0.0);
    }
    flow_.recallMotion();
}

Foam::string Foam::restartData::readLevels(
    const dictionary& header,
    storedElements& stored,
    feVectorField& convecting,
    feVectorField& gauge)
{
    timeHistory& history = flow_.history();
    const label nStored = header.get<label>("nLevels");

    // Levels that this scheme has no use for are passed over
    std::vector<feField*> velocities(nStored);
    std::vector<feField*> pressures(nStored + 1);
    std::vector<feField*> corrections(nStored + 2);
    std::vector<feField*> fluxes(nStored);
    timeLevel& newest = history.newest();
    pressures[0] = &newest.lerayTerm;
    corrections[0] = &newest.pStar;
    corrections[1] = &newest.reported;

    for (label i = 0; i < min(nStored, history.nUseful()); ++i)
    {
        const auto scalars =
            header.get<FixedList<scalar, 5>>("level" + name(i));

        timeLevel& level = history.restore(i);
        level.deltaT = scalars[0];
        level.order = label(scalars[1]);
        level.psi = scalars[2];
        level.solvedPsi = scalars[3];
        level.meanGradient = scalars[4];
        velocities[i] = &level.U;
        pressures[i + 1] = &level.p;
        corrections[i + 2] = &level.offset;
        level.offset.setZero();
        level.flux.setZero();
        fluxes[i] = flow_.controls().equalOrder() ? &level.flux : nullptr;
        level.hasCorrection = false;
    }
    const auto orders =
        header.getOrDefault("orders", scalarList{scalar(newest.order), 0});
    history.restoreOrders(label(orders[0]), orders[1]);

    const label version = header.get<label>("formatVersion");
    if (version > 5)
    {
        velocities.push_back(&convecting);
    }
    if (version > 6)
    {
        velocities.push_back(&gauge);
    }
    if (version > 5 && header.get<label>("velocityOrder") == 1)
    {
        corrections.insert(corrections.end(), fluxes.begin(), fluxes.end());
    }

    if (header.getOrDefault("moves", false))
    {
        placeMotion(header, velocities, corrections);
    }

    if (!stored.fitFile() || !stored.readVelocities(velocities)
        || !stored.readPressures(pressures))
    {
        return "is for another mesh";
    }

    if (version <= 5)
    {
        findConvecting(header, convecting);
    }
    if (version <= 6)
    {
        gauge.set(1, convecting);
    }
    if (version == 1)
    {
        completeFormat1();
    }
    else if (!stored.readPressures(corrections))
    {
        return "is for another mesh";
    }
    if (version <= 5 && flow_.controls().equalOrder() && !hasOtherOrder(header))
    {
        findFluxes();
    }
    return string::null;
}

void Foam::restartData::takeCarried(
    const writtenCells& written, const servedEquations& served)
{
    for (const auto& equation : flow_.equations())
    {
        const auto place = served.find(equation.get());
        if (place != served.end()
            && written.have(equation->cellValues(), place->second))
        {
            carriedLevel& level = equation->level();
            level.nKnown = min(level.nKnown, flow_.history().nKnown());
            coupledEquations::resume(*equation);
        }
        else
        {
            Info << "Starting " << equation->name() << " from its cell values,"
                 << " without restart data" << nl;
            coupledEquations::start(*equation);
        }
    }
}

void Foam::restartData::takeScalars(const dictionary& header)
{
    const auto clock = header.get<FixedList<scalar, 4>>("clock");

    // A folder that was renamed starts at its new time
    if (mag(clock[0] - time_.value()) < 1e-3 * clock[1]
        && !functionObject::postProcess)
    {
        time_.setTime(clock[0], header.get<label>("timeIndex"));
    }
    if (steps_.adjusts())
    {
        time_.setDeltaT(clock[1], false);
        steps_.current() = {clock[2], label(clock[3])};
    }

    const auto parameters = header.get<scalarList>("parameters");
    flow_.parameters().restore({parameters[0], parameters[1], parameters[2]});

    // Iterations towards a steady state are no past for a transient run
    if (header.get<Switch>("steady") != flow_.controls().steady)
    {
        flow_.history().restore(0);
    }
}

bool Foam::restartData::read()
{
    const fileName path = findInFirstRank(time_, this->path());
    nodalFile file(path);

    string problem = file.problem();
    const entry* version = file.header().findEntry("formatVersion");
    if (version != nullptr && version->stream()[0].isLabel()
        && version->stream()[0].labelToken() > formatVersion)
    {
        FatalErrorInFunction
            << "The restart data " << path << " has formatVersion "
            << version->stream()[0].labelToken()
            << ", which a later release wrote." << nl
            << "Use that release, or remove the file to start from U and p."
            << exit(FatalError);
    }

    servedEquations served;
    feVectorField convecting(flow_.spaces().velocity);
    feVectorField gauge(convecting);
    std::optional<writtenCells> written;
    problem = problem.empty() ? checkHeader(file.header()) : problem;
    if (problem.empty())
    {
        // What the order of a sum over the cells may change
        constexpr scalar rounding = 1e-12;

        const bool hasCells =
            written.emplace(flow_, file.header())
                .read(file, path, meshShift(file.header()) > rounding);
        storedElements stored(flow_.spaces(), flow_.controls(), file);
        problem = readLevels(file.header(), stored, convecting, gauge);
        if (problem.empty())
        {
            served = readCarried(
                flow_.equations(), flow_.history(), file.header(), stored);
            problem = hasCells ? "" : "is for another mesh";
        }
        problem = file.problem().empty() ? problem : file.problem();
    }
    if (problem.empty() && !written->haveU())
    {
        problem = "does not match the U beside it";
    }

    if (!problem.empty())
    {
        if (file.exists())
        {
            WarningInFunction << "The restart data " << path << ' '
                              << problem.c_str() << '.' << endl;
        }
        return false;
    }

    takeScalars(file.header());
    if (flow_.spaces().motion)
    {
        takeMotion(file.header());
    }
    takeCarried(*written, served);
    const scalarList level =
        file.header().getOrDefault("pressureLevel", scalarList());
    flow_.recallStep(
        convecting,
        gauge,
        level.empty() ? std::nullopt : std::optional(level[0]));
    Info << "Continuing from the restart data in " << time_.timeName();
    if (hasOtherOrder(file.header()))
    {
        Info << ", interpolated from order "
             << file.header().get<label>("velocityOrder");
    }
    Info << nl;
    return true;
}
