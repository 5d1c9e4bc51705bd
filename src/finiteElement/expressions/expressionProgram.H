// SPDX-License-Identifier: GPL-3.0-or-later
//
// A straight list of scalar instructions, run for a chunk of points at a time.
// Each instruction writes a register of its own. Those that do not depend on
// the position run once for each time.

#ifndef expressionProgram_H
#define expressionProgram_H

#include "point.H"

#include <array>
#include <vector>

namespace Foam
{

class expressionProgram
{
public:
    //- A function of up to three arguments; it ignores those it does not need
    using function = scalar (*)(scalar, scalar, scalar);

    static constexpr int chunk = 32;

    //- Registers 0 to 2 hold the position, and this one the time
    static constexpr int timeRegister = 3;

private:
    struct instruction
    {
        function apply;
        std::array<int, 3> arguments;
        bool onPosition;
        bool onTime;
    };

    std::vector<instruction> instructions_;
    std::vector<std::array<scalar, chunk>> registers_;

    int append(const instruction& step, scalar value);

public:
    expressionProgram();

    int size() const
    {
        return int(instructions_.size());
    }

    //- Add a constant or an instruction, and return its register
    int constant(scalar value);
    int call(function apply, int a, int b, int c);

    bool dependsOnPosition(const int r) const
    {
        return instructions_[r].onPosition;
    }

    bool dependsOnTime(const int r) const
    {
        return instructions_[r].onTime;
    }

    void setTime(scalar time);

    //- Run for at most a chunk of points
    void run(const point* points, int n);

    const std::array<scalar, chunk>& values(const int r) const
    {
        return registers_[r];
    }
};

} // namespace Foam

#endif
