#include "ui/typeset/formula_layout.h"

#include <gtest/gtest.h>

#include "tests/support/models.h"
#include "tests/support/repeated.h"

namespace phasescope {
namespace {

TEST(Typesetting, AbridgesWhatNobodyCouldRead) {
    const auto heightOf = [](int terms) {
        return typesetEquation({}, modelFrom("x' = 1" + repeated(" + x", terms))->variables[0].equation, 20,
                               400)
            .height();
    };
    EXPECT_GT(heightOf(200), 1.5 * heightOf(100));
    EXPECT_EQ(heightOf(5000), heightOf(1000));
}

TEST(Typesetting, StacksFractionsAndBracketsOnlyWhatNeedsIt) {
    const auto box = [](const std::string& text) {
        return typesetFormula(modelFrom("x' = " + text + "\npar a=1, b=1")->variables[0].equation, 20);
    };
    EXPECT_GT(box("a/(b + x)").height(), 1.8 * box("a").height());
    EXPECT_EQ(box("(a*x) + (b)").width(), box("a*x + b").width());
    EXPECT_GT(box("a - (b + x)").width(), box("a - b + x").width() + 10);
    EXPECT_GT(box("(-x)^2").width(), box("-x^2").width() + 10);
}

}  // namespace
}  // namespace phasescope
