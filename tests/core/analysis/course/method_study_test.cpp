#include "core/analysis/course/method_study.h"

#include <gmock/gmock.h>

#include "tests/support/models.h"

namespace phasescope {
namespace {

TEST(MethodStudy, ErrorsOnMalthusAreThoseOfTheTruncatedSeries) {
    const ModelPtr model = libraryModel("malthus");
    const MethodStudy study =
        studyMethods(*model, model->parameterValues(), {1}, {.time = {3, 7}, .step = 0.5});
    EXPECT_TRUE(study.exact);
    const double z = 0.25;
    const std::array factors{1 + z, 1 + z + z * z / 2,
                             1 + z + z * z / 2 + z * z * z / 6 + z * z * z * z / 24};
    for (std::size_t m = 0; m < 3; ++m) {
        ASSERT_EQ(study.runs[m].error.size(), 9U);
        EXPECT_EQ(study.runs[m].error.back()[0], 7);
        EXPECT_NEAR(study.runs[m].error.back()[1], std::exp(2) - std::pow(factors[m], 8), 1e-13);
    }
}

TEST(MethodStudy, EulerGainsEnergyAtItsKnownRate) {
    const ModelPtr model = modelFrom("x' = -y\ny' = x");
    const ScalarField energy = fieldOf(readExpression(*model, "x^2 + y^2").expression.value(), {});
    const MethodStudy study =
        studyMethods(*model, {}, {1, 0}, {.time = {0, 10}, .step = 0.1, .firstIntegral = energy});
    EXPECT_FALSE(study.exact);
    EXPECT_NEAR(study.runs[0].drift.back()[1], std::pow(1.01, 100) - 1, 1e-12);
    EXPECT_NEAR(study.runs[1].drift.back()[1], std::pow(1 + 1e-4 / 4, 100) - 1, 1e-12);
    const auto last = study.runs[2].orbit.last();
    EXPECT_NEAR(study.runs[2].error.back()[1], std::hypot(last[0] - std::cos(10), last[1] - std::sin(10)),
                1e-10);
}

TEST(MethodStudy, MeasuresTheOrdersOneTwoAndFour) {
    for (const char* id :
         {"malthus", "logistic", "kruger-elephants", "lotka-volterra", "lotka-volterra-scaled",
          "rosenzweig-macarthur", "fishery-reserve", "linear", "van-der-pol"}) {
        const ModelPtr model = libraryModel(id);
        const MethodOrders orders =
            measureOrders(*model, model->parameterValues(), model->initialState(),
                          {.time = {model->startTime, model->startTime + model->duration}});
        EXPECT_NEAR(orders[0].order.value_or(0), 1, 0.08) << id;
        EXPECT_NEAR(orders[1].order.value_or(0), 2, 0.08) << id;
        EXPECT_NEAR(orders[2].order.value_or(0), 4, 0.15) << id;
    }
}

TEST(MethodStudy, MeasuresNoOrderInRoundingErrorOrPastABlowUp) {
    for (const char* text : {"x' = 0.1", "x' = 0", "x' = x^2"}) {
        for (const MethodOrder& each : measureOrders(*modelFrom(text), {}, {1}, {})) {
            EXPECT_FALSE(each.order) << text;
        }
    }
}

TEST(MethodStudy, ATinyStepEndsAtItsBudget) {
    const MethodStudy study = studyMethods(*modelFrom("x' = -x"), {}, {1}, {.step = 1e-12, .maxSteps = 100});
    EXPECT_EQ(study.runs[0].orbit.outcome, Outcome::OutOfBudget);
    EXPECT_EQ(study.runs[0].error.size(), 101U);
    EXPECT_EQ(study.reference.endTime, 20);
}

TEST(ExactOrbit, StopsBeforeAPoleAndRefusesAStaleFormula) {
    const Orbit orbit =
        exactOrbit(*modelFrom("x' = x^2\n#: exact x = x0/(1 - x0*t)"), {}, {1}, {0, 1.9}).value();
    EXPECT_NEAR(orbit.endTime, 0.997, 0.003);
    EXPECT_DOUBLE_EQ(orbit.last()[0], 1 / (1 - orbit.endTime));
    EXPECT_FALSE(exactOrbit(*modelFrom("x' = x - 0.001\n#: exact x = x0*exp(t)"), {}, {1}, {0, 2}));
}

}  // namespace
}  // namespace phasescope
