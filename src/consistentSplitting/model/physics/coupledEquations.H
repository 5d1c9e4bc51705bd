// SPDX-License-Identifier: GPL-3.0-or-later
//
// The equations that are solved with the flow, in the order of their adding.

#ifndef coupledEquations_H
#define coupledEquations_H

#include "carryingVelocity.H"
#include "coupledEquation.H"

namespace Foam
{

class coupledEquations
{
    std::optional<carryingVelocity> carrier_;
    std::vector<std::unique_ptr<coupledEquation>> equations_;

    //- Print a solve, keep the first of a step, and check what it has found
    static void record(
        coupledEquation& equation, const linearSolver::performance& last);

public:
    void add(std::unique_ptr<coupledEquation> equation)
    {
        equations_.push_back(std::move(equation));
    }

    //- Add an equation of the type that an entry names
    void add(const word& field, const dictionary& dict, const flowParts& flow);

    auto begin() const
    {
        return equations_.begin();
    }

    auto end() const
    {
        return equations_.end();
    }

    //- Null if there is none for a field
    coupledEquation* find(const word& field) const;

    //- The same, and from now on it acts on the flow. Stops if there is none.
    const coupledEquation& follow(const word& field, const dictionary& asking);

    bool readCells() const;

    //- Put the present estimates of their fields into the cells
    void showInCells() const;

    //- One serves all equations. It is made for the first that asks.
    carryingVelocity& carrier(const flowParts& flow);

    //- Let the next step owe nothing to this one but the levels
    void forget();

    //- Start one field from its values in the cells, or go on from restart data
    static void start(coupledEquation& equation);
    static void resume(coupledEquation& equation);

    //- Fill the new level with the extrapolations
    void beginStep();

    //- Those that act on the flow: find them roughly, as often as the flow
    //  asks, and then finish the last of those solves
    void estimateActing(const feVectorField& U);
    void refineActing();

    //- The others
    void solvePassive(const feVectorField& U);

    //- Once the newest level is final
    void finishStep();

    //- The largest relative change of those in the last step
    scalar change(bool acting) const;

    //- The least rate at which one that acts on the flow diffuses across the
    //  domain; none if none acts
    std::optional<scalar> slowestDiffusion() const;
};

} // namespace Foam

#endif
