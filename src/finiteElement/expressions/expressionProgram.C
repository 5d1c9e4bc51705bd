// SPDX-License-Identifier: GPL-3.0-or-later

#include "expressionProgram.H"

Foam::expressionProgram::expressionProgram()
{
    for (int r = 0; r <= timeRegister; ++r)
    {
        append({nullptr, {}, r != timeRegister, r == timeRegister}, 0);
    }
}

int Foam::expressionProgram::append(const instruction& step, const scalar value)
{
    instructions_.push_back(step);
    registers_.emplace_back().fill(value);
    return size() - 1;
}

int Foam::expressionProgram::constant(const scalar value)
{
    return append({nullptr, {}, false, false}, value);
}

int Foam::expressionProgram::call(
    const function apply, const int a, const int b, const int c)
{
    return append(
        {apply,
         {a, b, c},
         dependsOnPosition(a) || dependsOnPosition(b) || dependsOnPosition(c),
         dependsOnTime(a) || dependsOnTime(b) || dependsOnTime(c)},
        0);
}

void Foam::expressionProgram::setTime(const scalar time)
{
    registers_[timeRegister].fill(time);
    for (int r = 0; r < size(); ++r)
    {
        const instruction& step = instructions_[r];
        if (step.apply != nullptr && !step.onPosition)
        {
            const auto [a, b, c] = step.arguments;
            registers_[r].fill(step.apply(
                registers_[a][0], registers_[b][0], registers_[c][0]));
        }
    }
}

void Foam::expressionProgram::run(const point* points, const int n)
{
    for (int i = 0; i < n; ++i)
    {
        for (direction d = 0; d < 3; ++d)
        {
            registers_[d][i] = points[i][d];
        }
    }

    for (int r = 0; r < size(); ++r)
    {
        const instruction& step = instructions_[r];
        if (step.apply != nullptr && step.onPosition)
        {
            const auto [a, b, c] = step.arguments;
            for (int i = 0; i < n; ++i)
            {
                registers_[r][i] = step.apply(
                    registers_[a][i], registers_[b][i], registers_[c][i]);
            }
        }
    }
}
