// SPDX-License-Identifier: GPL-3.0-or-later

#include "deferredSignals.H"

#include "sigStopAtWriteNow.H"
#include "sigWriteNow.H"

#include <csignal>

namespace Foam
{
namespace
{

volatile std::sig_atomic_t hasCome[NSIG] = {};
void (*stockHandlers[NSIG])(int) = {};

void noteSignal(const int number)
{
    hasCome[number] = 1;
}

void defer(const int number)
{
    // OpenFOAM sets its handler again when it reads a changed controlDict
    struct sigaction action = {};
    sigaction(number, nullptr, &action);
    if (action.sa_handler != noteSignal && action.sa_handler != SIG_DFL
        && action.sa_handler != SIG_IGN)
    {
        stockHandlers[number] = action.sa_handler;
        action.sa_handler = noteSignal;
        action.sa_flags = SA_RESTART;
        sigaction(number, &action, nullptr);
    }
}

} // namespace
} // namespace Foam

void Foam::handleDeferredSignals()
{
    for (const int number :
         {sigWriteNow::signalNumber(), sigStopAtWriteNow::signalNumber()})
    {
        if (number <= 0 || number >= NSIG)
        {
            continue;
        }
        if (hasCome[number] != 0)
        {
            hasCome[number] = 0;
            stockHandlers[number](number);
        }
        defer(number);
    }
}
