#include "ui/document/document.h"

#include <random>

#include <gtest/gtest.h>

#include "tests/support/models.h"
#include "ui/document/edits.h"
#include "ui/document/linear_matrix.h"

namespace phasescope {
namespace {

TEST(Document, NewTextKeepsWhatTheUserSetUnlessTheTextChangesIt) {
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

TEST(Document, AnEditThatChangesNothingIsNoStep) {
    Document document(openingState(modelFrom("x' = a - x\npar a=1")));
    document.edit("same", [](DocumentState& state) { setParameter(state.scenario, 0, 1); });
    document.beginGesture();
    document.adjust([](DocumentState& state) { state.scenario.selectedEquilibrium = State{1}; });
    document.endGesture();
    EXPECT_EQ(document.history().count(), 0);
}

TEST(LinearMatrix, ReachesAnyTraceAndDeterminantAndDoesNotJump) {
    std::mt19937 random(11);
    std::uniform_real_distribution<double> uniform(-3, 3);
    for (int i = 0; i < 200; ++i) {
        const std::array from{uniform(random), uniform(random), uniform(random), uniform(random)};
        const double trace = uniform(random);
        const double determinant = uniform(random);
        const auto to = withTraceAndDeterminant(from, trace, determinant);
        EXPECT_NEAR(to[0] + to[3], trace, 1e-12);
        EXPECT_NEAR(to[0] * to[3] - to[1] * to[2], determinant, 1e-12);
        const auto same =
            withTraceAndDeterminant(from, from[0] + from[3], from[0] * from[3] - from[1] * from[2]);
        for (std::size_t k = 0; k < 4; ++k) {
            EXPECT_NEAR(same[k], from[k], 1e-9);
        }
    }
}

}  // namespace
}  // namespace phasescope
