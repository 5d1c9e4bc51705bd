// SPDX-License-Identifier: GPL-3.0-or-later
//
// Expressions: agreement with OpenFOAM's own driver, errors, and a fuzz test.

#include "testCase.H"

#include "Random.H"
#include "expressionParser.H"
#include "nodalExpression.H"
#include "patchExprDriver.H"

using namespace Foam;
using namespace Foam::test;

namespace
{

dictionary withExpression(const std::string& text)
{
    dictionary dict;
    dict.add("e", string(text));
    return dict;
}

std::string problem(const std::string& text)
{
    return nodalExpression::attempt(withExpression(text), "e", 1).problem();
}

TEST(expressions, AgreeWithOpenFOAM)
{
    testCase folder(meshKinds()[3]);
    folder.time().setTime(0.7, 1);
    const fvPatch& patch = folder.mesh().boundary()[1];

    for (const char* text :
         {"vector(6*sin(pi()*time()/8)*pos().y()*(0.41 - pos().y()), 0, 1e-2)",
          "vector(1 - 2 - 3, 8/4/2, -2*-3 + 7 % 4)",
          "pos() ^ vector(1, 2, 3) + pos()",
          "(pos() & vector(1, 2, 3) - pos())*pos()/2",
          "pos().y() > 0.5 && pos().z() <= 0.5 || false ? pos() : -pos()",
          "vector(mag(pos()), magSqr(pos()), mag(-pos().y()))",
          "vector(pow(pos().y(), 1.5), atan2(pos().y(), 2), sqr(exp(-time())))",
          "max(pos(), vector(0.5, 0.5, 0.5))*min(pos().y(), pos().z())",
          "vector(sign(-2), pos0(0) + neg(-1), cbrt(log10(20))*degToRad())",
          "vector(tanh(.5), sqrt(cosh(1.)), !(pos().y() < 0.5) ? 1 : 2)"})
    {
        expressions::patchExpr::parseDriver driver(patch);
        const vectorField stock(driver.evaluate<vector>(
            expressions::exprString::toExpr(std::string(text))));

        vectorField ours(patch.size());
        nodalExpression(withExpression(text), "e", 3)
            .evaluate(patch.Cf(), 0.7, ours);

        EXPECT_LT(max(mag(ours - stock)), 1e-14) << text;
    }
}

TEST(expressions, TakeVariablesMacrosAndComments)
{
    const dictionary dict =
        parse("a 3; variables (\"r = 2*pos().x()\" \"s = r + 1; r = 10\");"
              "e #{ $a*s /* twice */ + r*time() #};");
    const nodalExpression expression(dict, "e", 1);

    scalarField values(100);
    expression.evaluate(pointField(100, point(2, 0, 0)), 0.5, values);
    EXPECT_EQ(min(values), 20);
    EXPECT_EQ(max(values), 20);
    EXPECT_TRUE(expression.dependsOnTime());
    EXPECT_FALSE(
        nodalExpression(withExpression("pos().x()"), "e", 1).dependsOnTime());
}

TEST(expressions, NameWhatIsWrong)
{
    const std::pair<std::string, const char*> cases[] = {
        {"1 +", "expected a value"},
        {"(1", "expected ')'"},
        {"2 3", "expected an operator"},
        {"x", "x is not"},
        {"sine(1)", "no function sine"},
        {"2^3", "pow"},
        {"pos()", "scalar is needed"},
        {"1 + pos()", "vectors"},
        {std::string(1000, '(') + "1", "nested"},
        {std::string(1000, '-') + "1", "nested"},
        {std::string(70000, '1'), "longer"}};

    for (const auto& [text, message] : cases)
    {
        EXPECT_NE(problem(text).find(message), std::string::npos)
            << problem(text);
    }
}

TEST(expressions, StopAtAResultThatIsNotFinite)
{
    const pointField origin(1, point::zero);
    scalarField value(1);

    const nodalExpression guarded(
        withExpression("pos().x() > 0 ? 1/pos().x() : 4"), "e", 1);
    guarded.evaluate(origin, 0, value);
    EXPECT_EQ(value[0], 4);

    const nodalExpression bare(withExpression("1/pos().x()"), "e", 1);
    EXPECT_NE(
        fatalMessage([&] { bare.evaluate(origin, 0, value); })
            .find("not finite"),
        std::string::npos);
}

TEST(expressions, SurviveRandomText)
{
    const std::vector<std::string> pieces{
        "1",    "2.5e3", "pos()",   ".x()", "time()", "(", ")",     "+",
        "-",    "*",     "/",       "&",    "^",      "?", ":",     ",",
        "sin(", "max(",  "vector(", "<",    "&&",     "!", ".",     " ",
        "1e",   "\xc3",  "mag(",    "=",    ";",      "1", "pos()", "+"};

    Random random(1);
    int nCompiled = 0;
    for (int trial = 0; trial < 50000; ++trial)
    {
        std::string text;
        for (label n = random.position<label>(0, 8); n > 0; --n)
        {
            text += pieces[random.position<label>(0, pieces.size() - 1)];
        }

        expressionProgram program;
        try
        {
            const auto result = expressionParser(program).parse(text);
            ASSERT_TRUE(result.size() == 1 || result.size() == 3) << text;
            program.setTime(1);
            program.run(&point::one, 1);
            ++nCompiled;
        }
        catch (const expressionParser::failure& failure)
        {
            ASSERT_STRNE(failure.what(), "");
        }
    }
    EXPECT_GT(nCompiled, 1000);
}

} // namespace
