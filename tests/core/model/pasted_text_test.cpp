#include <gmock/gmock.h>

#include "core/expression/evaluator.h"
#include "tests/support/models.h"

namespace phasescope {
namespace {

std::vector<double> ratesOf(const std::string& text, const State& state) {
    const ModelPtr model = modelFrom(text);
    return model->dimension() == state.size() ? evaluate(model->rateTape, model->parameterValues(), state)
                                              : std::vector<double>();
}

TEST(PastedText, GivesTheLogisticEquation) {
    for (
        const char* text : {
            R"(\frac{dN}{dt} = rN\left(1-\frac{N}{K}\right), \quad r = 0.5,\; K = 10)",
            R"($\dot{N}_{1} = \alpha N_{1} - \dfrac{N_{1}^{2}}{K_{\max}}$ where $\alpha = \frac12$ and $K_{\max} = 20$)",
            ("\\begin{align}\n\\frac{\\mathrm{d}N}{\\mathrm{d}t} &= 0.5 \\cdot N - \\exp(0) N^2/20 "
             "\\label{eq:a} \\\\\n\\end{align}"),
            R"(\[ \dot\theta = \frac{\partial}{2}\theta - 5\times 10^{-2}\theta^2; d = 1 \])",
            "N\uF0A2 \uF03D \uF061N \uF02D N²/20\nalpha = 0.5",
            "∂N/∂t ＝ N（10－N）/20",
            "˙N = N/2 − N²/20",
            "N(t)' = N(t)/2 - 5.10⁻² N(t)²",
            "N' = N/2 - 0,5.10^-1 N²",
            "dN\ndt = N/2 − N²/20",
            "N' = N/2\n   - N²/40 -\n   N²/40",
            "{ N' = rN(1 - N/N̄) avec r = 0,5 et N̄ = 10",
            "(1/N) dN/dt = 0.5 - N/20",
            "1/N dN/dt = 0.5 - N/20",
            "N'/N = 0.5 - N/20",
            "delta dN/dt = N - N²/10\ndelta = 2",
            "N' + N²/20 - N/2 = 0",
            "N' = N/2 - N²/20\n# N' = N \\\n + 1",
        }) {
        EXPECT_THAT(ratesOf(text, {4}), testing::ElementsAre(testing::DoubleNear(1.2, 1e-14))) << text;
    }
}

TEST(PastedText, MixedNumbersAndIndicesOfRootsHaveTheirValues) {
    for (const auto& [text, value] : {std::pair(R"(\sqrt[3]{2y} x)", 2.0 * 4),
                                      {R"(\sqrt[1+1] x y)", 2.0 * 4},
                                      {"1½ x", 6},
                                      {"x + 12¾", 16.75},
                                      {"3*1⅓", 4},
                                      {"x^2½", 8},
                                      {"½x", 2}}) {
        EXPECT_THAT(ratesOf(std::string("y' = 0; x' = ") + text, {4, 4}),
                    testing::ElementsAre(0, testing::DoubleNear(value, 1e-14)))
            << text;
    }
}

TEST(PastedText, ARootOfLatexTakesOneArgument) {
    for (const char* root :
         {R"(\sqrt x y)", R"(\sqrt{x} y)", R"(y\sqrt(x))", R"(\sqrt\frac{x}{1} y)", R"(\sqrt4 y)"}) {
        EXPECT_THAT(ratesOf(std::string("y' = 0; x' = ") + root, {9, 4}), testing::ElementsAre(0, 18))
            << root;
    }
}

TEST(PastedText, TakesTermsOnTheLeftAndRowsOfLatex) {
    for (const char* text : {"m x'' + c x' + |x - 5| = 1\nm = 2, c = 3", "x' = y and y' = -5",
                             R"(\begin{cases} \dot x = y, \\ \dot y = -5. \end{cases})"}) {
        EXPECT_THAT(ratesOf(text, {3, 3}), testing::ElementsAre(3, -5)) << text;
    }
    EXPECT_TRUE(modelFrom("N'/N = 1 - N")->variables[0].population);
}

}  // namespace
}  // namespace phasescope
