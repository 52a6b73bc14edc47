#include <gtest/gtest.h>

#include "tests/support/models.h"
#include "ui/document/data_edits.h"
#include "ui/document/document_state.h"
#include "ui/document/edits.h"

namespace phasescope {
namespace {

TEST(CarryOver, NewTextKeepsWhatTheUserSetUnlessTheTextChangesIt) {
    DocumentState state = openingState(modelFrom("x' = a - x\ny' = b - y\npar a=1, b=2"));
    setParameter(state.scenario, 0, 1.5);
    setParameter(state.scenario, 1, 2.5);
    chooseRange(state.scenario, 1, {-9, 9});
    addStart(state.scenario, {3, 4}, 0);

    replaceText(state, "x' = a - x\ny' = b - c y\npar b=7, a=1");
    EXPECT_EQ(state.scenario.parameters, (std::vector{7.0, 1.5, 1.0}));
    EXPECT_EQ(state.scenario.view[1], (Range{-9, 9}));
    EXPECT_EQ(state.scenario.starts.at(0).state, (State{3, 4}));

    replaceText(state, "x' = a - x\npar a=1");
    EXPECT_TRUE(state.scenario.starts.empty());
    EXPECT_EQ(state.scenario.parameters, std::vector{1.5});
}

TEST(CarryOver, ColumnsStayWithTheirVariablesWhenEquationsAreReorderedAddedOrRenamed) {
    DocumentState state = openingState(modelFrom("x' = -x\ny' = -y"));
    adoptTable(state.scenario, "0,10,1\n1,20,2\n");
    DataSet& data = state.scenario.data;
    data.choices.across = false;
    data.choices.timeColumn = 0;
    data.choices.variables = {{std::nullopt, std::nullopt, 0}};
    const auto observedAfter = [&](const std::string& text) {
        replaceText(state, text);
        const Model& model = *state.scenario.model;
        const Observation first = readTable(*data.text, model, data.choices).observations.at(0);
        return std::pair(model.variables[first.variable].name, first.value);
    };
    using Observed = std::pair<std::string, double>;
    EXPECT_EQ(observedAfter("y' = -y\nx' = -x"), Observed("x", 1));
    EXPECT_EQ(observedAfter("z' = -z\ny' = -y\nx' = -x"), Observed("x", 1));
    EXPECT_EQ(observedAfter("z' = -z\ny' = -y\nN' = -N"), Observed("N", 1));
}

TEST(CarryOver, TypedRatesStayWithTheirAxisAndUntouchedOnesFollowTheEquation) {
    DocumentState state = openingState(modelFrom("N' = N - E*N\npar E=0.2"));
    replaceText(state, "N' = -E\npar E=0.2");
    EXPECT_EQ(state.scenario.rates.typed, "-E");

    state.scenario.rates = {.typed = "E N", .againstParameter = true, .against = 0};
    replaceText(state, "N' = r - E*N\npar r=1, E=0.2");
    EXPECT_EQ(state.scenario.rates, (RateChoice{.typed = "E N", .againstParameter = true, .against = 1}));

    replaceText(state, "N' = r\npar r=1");
    EXPECT_EQ(state.scenario.rates, RateChoice{.typed = "r"});
}

}  // namespace
}  // namespace phasescope
