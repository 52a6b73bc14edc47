#include "core/analysis/course/predator_prey.h"

#include <gmock/gmock.h>

#include "core/analysis/equilibria.h"
#include "core/expression/evaluator.h"
#include "tests/support/models.h"

namespace phasescope {
namespace {

PredatorPreyText withTypedResponse(const std::string& text) {
    return buildPredatorPrey({.response = Response::Typed, .typedResponse = text});
}

TEST(PredatorPrey, EveryChoiceGivesAModelWhoseSpeciesCanCoexistInView) {
    for (int code = 0; code < 3 * 5 * 4; ++code) {
        const std::string text =
            buildPredatorPrey({static_cast<GrowthLaw>(code % 3), static_cast<Response>(code / 3 % 5),
                               static_cast<Harvesting>(code / 15)})
                .text;
        SCOPED_TRACE(text);
        const ReadResult read = readModel(text);
        ASSERT_THAT(read.diagnostics, testing::IsEmpty());
        const Model& model = *read.model;
        EXPECT_EQ(model.plots.at(0).curves.size(), 5U);
        EXPECT_EQ(model.variables[0].heldAtZero, code / 15 == 1);
        EXPECT_TRUE(std::ranges::any_of(
            findEquilibria(model, model.parameterValues(), model.view()).points,
            [](const Equilibrium& each) { return each.state[0] > 0 && each.state[1] > 0; }));
    }
}

TEST(PredatorPrey, PutsThePartsWhereTheyBelong) {
    const ModelPtr model =
        modelFrom(buildPredatorPrey({GrowthLaw::Typed, Response::Typed, Harvesting::EffortOnBoth,
                                     "g(x) = r − x # crowding", "ax/(1 + hx + y)"})
                      .text);
    const auto parameters =
        parametersOf(*model, {{"r", 5}, {"a", 4}, {"h", 2}, {"gamma", 3}, {"d", 0.5}, {"E", 0.25}});
    EXPECT_THAT(evaluate(model->rateTape, parameters, State{2, 3}),
                testing::ElementsAre(2 * 3 - 3 * 1 - 0.25 * 2, 3 * (3 * 1 - 0.5 - 0.25)));
}

TEST(PredatorPrey, AChoicesOwnFormulaCanBeTyped) {
    const ModelPtr chosen = modelFrom(buildPredatorPrey({GrowthLaw::Allee}).text);
    const ModelPtr typed = modelFrom(
        buildPredatorPrey({.growth = GrowthLaw::Typed, .typedGrowth = formulaOf(GrowthLaw::Allee)}).text);
    EXPECT_DOUBLE_EQ(evaluate(typed->rateTape, typed->parameterValues(), State{2, 3})[0],
                     evaluate(chosen->rateTape, chosen->parameterValues(), State{2, 3})[0]);
}

TEST(PredatorPrey, AnErrorIsPlacedInWhatWasTyped) {
    const PredatorPreyText unclosed = withTypedResponse("a*x/(b + x");
    EXPECT_EQ(unclosed.responseDiagnostics.at(0).code, DiagnosticCode::UnclosedBracket);
    EXPECT_EQ(unclosed.responseDiagnostics[0].span, (TextSpan{1, 5, 1}));
    for (const char* text : {"", "x +", "x) + (x", "x; z' = 1", "sinn(x)", "x'", "delay(x, 1)", "a = = x"}) {
        const PredatorPreyText built = withTypedResponse(text);
        EXPECT_TRUE(built.text.empty() && !built.responseDiagnostics.empty()) << text;
    }
}

TEST(PredatorPrey, WhateverIsAcceptedReadsAsAModel) {
    for (const char* text :
         {"a(1 - e^(-k x))", "γ x^2/(σ₁ + x)", "k*x/(K + x)", "-x", "0", "d*x", "x*(1 + sin(t))",
          "if(x > 1)then(1)else(x)", "sqrt(-x)", "1e300*x", "P x", "α x/(alpha + x)"}) {
        EXPECT_THAT(readModel(withTypedResponse(text).text).diagnostics, testing::IsEmpty()) << text;
    }
}

}  // namespace
}  // namespace phasescope
