#include <cmath>

#include <gmock/gmock.h>

#include "core/expression/evaluator.h"
#include "tests/support/models.h"

namespace phasescope {
namespace {

TEST(ReadExpression, NamesAnEquilibriumAndExtraConstants) {
    const ModelPtr model = modelFrom("x' = -x; y' = -k y; k = 2; g(u) = k u");
    for (const char* text :
         {"V(x, y) = x - x* - x* ln(x/x*) + g(w)·y*", "x - x_eq - x_eq*ln(x/x_eq) + w*k*y_eq"}) {
        const auto expression = readExpression(*model, text, {true, {"w"}}).expression;
        ASSERT_TRUE(expression && expression->usesEquilibrium) << text;
        EXPECT_THAT(plainText(expression->formula), testing::StartsWith("x - x* - x**ln(x/x*)"));
        const double value = evaluate(Tape(expression->graph, expression->node),
                                      std::vector{2.0, 3.0, 5.0, 7.0}, State{6, 1})[0];
        EXPECT_DOUBLE_EQ(value, 3 - 3 * std::log(2) + 70);
    }
    EXPECT_FALSE(readExpression(*model, "1/(x*y) + x* y", {true}).expression.value().usesEquilibrium);
    EXPECT_EQ(readExpression(*model, "x - x* - x*ln(x)", {true}).diagnostics.at(0).code,
              DiagnosticCode::AmbiguousStar);
    EXPECT_EQ(readExpression(*model, "x_eq").diagnostics.at(0).code, DiagnosticCode::UnknownName);
    EXPECT_EQ(readExpression(*model, " ").diagnostics.at(0).code, DiagnosticCode::MissingOperand);
}

TEST(ReadExpression, TheReservesFunctionReadsAsItIsPrinted) {
    const ModelPtr model = libraryModel("fishery-reserve");
    const ExpressionResult printed = readExpression(
        *model, "V = x − x* − x* ln(x/x*) + (y*σ₂)/(x*σ₁) · (y − y* − y* ln(y/y*))", {.equilibrium = true});
    ASSERT_TRUE(printed.expression);
    EXPECT_EQ(printed.diagnostics.at(0).code, DiagnosticCode::StarReading);
    std::vector<double> parameters = model->parameterValues();
    parameters.insert(parameters.end(), {2, 3});
    EXPECT_NEAR(
        evaluate(Tape(printed.expression->graph, printed.expression->node), parameters, State{4, 6})[0],
        (2 + 2.25 * 3) * (1 - std::log(2)), 1e-12);
    EXPECT_FALSE(readExpression(*model, "r*(x - x*)^2 + x*(y - y*)^2", {.equilibrium = true}).expression);
}

}  // namespace
}  // namespace phasescope
