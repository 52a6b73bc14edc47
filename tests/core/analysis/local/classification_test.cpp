#include <cmath>

#include "core/analysis/algebra/matrix.h"
#include "core/analysis/local/normal_form.h"
#include "tests/core/analysis/system.h"

namespace phasescope {
namespace {

using Type = EquilibriumType;
constexpr Stability kAttracts = Stability::AsymptoticallyStable;

Equilibrium originOf(const std::string& text, double reach = 0.5) {
    const System system(text, {{-reach, reach}});
    return classifyEquilibrium(system.model, system.parameters, system.box, State(system.box.size()));
}

void expectClass(const Equilibrium& point, Type type, Stability stability, Reason reason) {
    EXPECT_EQ(nameOf(point.type), nameOf(type));
    EXPECT_EQ(nameOf(point.stability), nameOf(stability));
    EXPECT_EQ(point.reasoning.reason, reason);
}

TEST(Classification, FollowsTheParadoxOfEnrichment) {
    const auto coexistence = [](double capacity) { return enrichment(capacity).equilibria().points.at(1); };
    expectClass(coexistence(1.5), Type::NonHyperbolic, Stability::Unstable, Reason::CenterManifold);
    expectClass(coexistence(1.6), Type::StableNode, kAttracts, Reason::PositiveDiscriminant);
    expectClass(coexistence(3.9999999), Type::StableFocus, kAttracts, Reason::NegativeDiscriminant);
    expectClass(coexistence(4), Type::WeakFocus, kAttracts, Reason::LyapunovCoefficient);
    expectClass(coexistence(4.0000001), Type::UnstableFocus, Stability::Unstable,
                Reason::NegativeDiscriminant);
    EXPECT_EQ(coexistence(4).linear->trace, 0);
    EXPECT_EQ(coexistence(4).linear->jacobian[3], 0);
    EXPECT_EQ(coexistence(1.5).linear->eigenvalues.front(), 0.0);
}

TEST(Classification, OnALineUsesTheFirstDerivativeThatIsNotZero) {
    expectClass(originOf("x'=2*x"), Type::Source, Stability::Unstable, Reason::Slope);
    expectClass(originOf("x'=-x^2"), Type::SemiStable, Stability::Unstable, Reason::HigherDerivative);
    EXPECT_EQ(originOf("x'=-x^3").reasoning, (Reasoning{Reason::HigherDerivative, 3, -6}));
    expectClass(originOf("x'=x^5-x^6", 1000), Type::Source, Stability::Unstable, Reason::HigherDerivative);
    expectClass(originOf("x'=-x^11"), Type::Sink, kAttracts, Reason::SignsOnEachSide);
    expectClass(originOf("x'=-sqrt(x)"), Type::Sink, kAttracts, Reason::SignsOnEachSide);
    const Equilibria harvest = System("N'=r*N*(1-N/K)-P\nr=0.3\nK=2e6\nP=150000", {{0, 3e6}}).equilibria();
    expectClass(harvest.points.at(0), Type::SemiStable, Stability::Unstable, Reason::HigherDerivative);
}

TEST(Classification, TellsACenterFromAWeakFocus) {
    for (const char* text : {"x'=y\ny'=-sin(x)", "x'=y-y^3\ny'=-x-y^2", "x'=1-exp(y)\ny'=exp(x)-1",
                             "x'=y\ny'=-x-max(0,x-0.01)*y"}) {
        SCOPED_TRACE(text);
        expectClass(originOf(text), Type::Center, Stability::Stable, Reason::ReturnMapCloses);
    }
    const System tonnes("x'=x*(0.5-5e-7*y)\ny'=y*(4e-8*x-0.2)", {{0, 12e6}, {0, 2.5e6}});
    EXPECT_EQ(tonnes.equilibria().points.at(1).type, Type::Center);
    expectClass(originOf("x'=y\ny'=-x-y*abs(y)"), Type::WeakFocus, kAttracts, Reason::ReturnMapDrifts);
    expectClass(originOf("x'=-y+x*(x^2+y^2)^3\ny'=x+y*(x^2+y^2)^3", 1e-3), Type::WeakFocus,
                Stability::Unstable, Reason::ReturnMapDrifts);
}

TEST(NormalForm, MatchesGuckenheimerAndHolmes) {
    // For x' = −y + f, y' = x + g: r' = a r³, with 16a = fxxx + gyyy + fxy·fxx − gxy·gyy + fyy·gyy + …
    const System system("x'=-y+x^2+3*x*y-x^3\ny'=x+2*y^2+x*y", {{-1, 1}});
    const double a = (-6 + 3 * 2 - 1 * 4) / 16.0;
    const HopfForm form = hopfForm(system.model, system.parameters, system.box, {0, 0}).value();
    EXPECT_NEAR(form.frequency, 1, 1e-12);
    EXPECT_NEAR(form.lyapunovCoefficient, 2 * a, 1e-12);
}

TEST(NormalForm, CountsTheBendOfTheCenterManifold) {
    const System system("x'=x*y\ny'=-y-2*x^2", {{-1, 1}});
    Equations rates(system.model, system.parameters, system.box);
    const Vector origin = Vector::Zero(2);
    const FoldForm form = foldFormAt(rates, origin, rates.jacobian(origin), kUnbounded).value();
    EXPECT_EQ(form.order, 3);
    EXPECT_NEAR(form.coefficient, -2, 1e-12);
    expectClass(originOf("x'=10*(y-x)\ny'=x*(1-z)-y\nz'=x*y-8/3*z"), Type::NonHyperbolic, kAttracts,
                Reason::CenterManifold);
}

TEST(Classification, SaysUndeterminedRatherThanGuess) {
    expectClass(originOf("x'=-x^3\ny'=-y^3"), Type::NonHyperbolic, Stability::Undetermined,
                Reason::NothingDecides);
    for (const char* text :
         {"x'=x-sqrt(x)*y\ny'=y*(sqrt(x)-1)", "x'=y-abs(x)\ny'=-y", "x'=y\ny'=-x-sign(y)"}) {
        SCOPED_TRACE(text);
        expectClass(originOf(text), Type::NonHyperbolic, Stability::Undetermined, Reason::NoDerivative);
        EXPECT_FALSE(originOf(text).linear);
    }
    EXPECT_EQ(originOf("x'=x*(1-sqrt(x^2+y^2))-y\ny'=y*(1-sqrt(x^2+y^2))+x").type, Type::UnstableFocus);
}

TEST(Classification, NeverTakesTheBlurOfAMultipleRootForANode) {
    const System system(
        "p=x/0.01+0.32\nq=y/10000-0.46\nu=(p-0.6*q)/(1-0.6*0.5)\nv=(q-0.5*p)/(1-0.6*0.5)\n"
        "x'=0.1*0.01*(u^4-0.6*v)\ny'=0.1*10000*(0.5*u^4-v)",
        {{-0.015, 0.015}, {-15000, 15000}});
    const Equilibria found =
        findEquilibria(system.model, system.parameters, system.box, EquilibriumOptions::quick());
    ASSERT_EQ(found.points.size(), 1);
    for (const Equilibrium& point :
         {found.points[0],
          classifyEquilibrium(system.model, system.parameters, system.box, {-0.00320033, 4599.835})}) {
        EXPECT_EQ(point.type, Type::NonHyperbolic);
        EXPECT_FALSE(point.attracts());
    }
}

TEST(Linearisation, KeepsTheSlowEigenvalueOfAStiffSystem) {
    EXPECT_NEAR(originOf("x'=-1e8*(x-y)\ny'=1e-4*x-1e-3*y").linear->eigenvalues[0].real(), -9e-4, 1e-14);
    const Equilibrium three = originOf("x'=-1e8*(x-y)\ny'=0.5*x-y+z\nz'=-1e-5*x-1e-4*z");
    EXPECT_EQ(three.type, Type::StableNode);
    EXPECT_NEAR(three.linear->eigenvalues[0].real(), -1.2e-4, 1e-8);
}

/// Every rate is multiplied by `pace`.
Equilibrium restAtPace(const std::vector<std::string>& rates, double pace) {
    std::string text;
    for (std::size_t i = 0; i < rates.size(); ++i) {
        text += std::string(1, "xyz"[i]) + "'=" + literal(pace) + "*(" + rates[i] + ")\n";
    }
    return System(text, {{-0.4, 0.5}}).equilibria().points.at(0);
}

TEST(Linearisation, ScalesWithTheRatesToTheEndsOfTheRange) {
    const std::vector<std::vector<std::string>> systems{{"-2*x"},
                                                        {"x+2*y", "3*x+2*y"},
                                                        {"-2*x+y", "x-2*y"},
                                                        {"-x-2*y", "2*x-y"},
                                                        {"-x", "-2*y"},
                                                        {"x", "y"},
                                                        {"-x+y", "-y"},
                                                        {"y", "-x-y^3"},
                                                        {"x*y", "-y-2*x^2"},
                                                        {"-x+y", "-y+z", "x/8-z"},
                                                        {"x+y", "x-y+z", "y-3*z"},
                                                        {"-2*x+y+z", "x-2*y+z", "x+y-2*z-z^3"}};
    for (const auto& rates : systems) {
        const Equilibrium usual = restAtPace(rates, 1);
        for (const double pace : {1e-300, 1e-170, 1e170, 1e300}) {
            SCOPED_TRACE(testing::PrintToString(rates) + " times " + literal(pace));
            const Equilibrium scaled = restAtPace(rates, pace);
            expectClass(scaled, usual.type, usual.stability, usual.reasoning.reason);
            const Linearisation& linear = scaled.linear.value();
            for (std::size_t k = 0; k < rates.size(); ++k) {
                EXPECT_LT(std::abs(linear.eigenvalues[k] / pace - usual.linear->eigenvalues[k]), 1e-12);
                EXPECT_EQ(signOf(linear.characteristic[k]), signOf(usual.linear->characteristic[k]));
                EXPECT_EQ(signOf(linear.hurwitz[k]), signOf(usual.linear->hurwitz[k]));
            }
            EXPECT_EQ(signOf(linear.discriminant), signOf(usual.linear->discriminant));
            ASSERT_EQ(linear.eigenvectors.size(), usual.linear->eigenvectors.size());
            if (!linear.eigenvectors.empty()) {
                EXPECT_THAT(linear.eigenvectors[0].direction,
                            isNear(usual.linear->eigenvectors[0].direction));
            }
        }
    }
}

TEST(Linearisation, HoldsBothEndsOfTheRangeAtOnce) {
    const Equilibrium point = originOf("x'=1e250*(y-x)\ny'=1e-250*(x-3*y)");
    EXPECT_EQ(point.type, Type::StableNode);
    EXPECT_NEAR(point.linear->determinant, 2, 1e-14);
    EXPECT_NEAR(point.linear->eigenvalues[0].real() / 1e-250, -2, 1e-14);
    EXPECT_NEAR(point.linear->eigenvalues[1].real() / 1e250, -1, 1e-14);
}

TEST(Linearisation, GivesRouthAndHurwitzForAFoodChain) {
    const Equilibria found =
        System("u'=u*(1-v)\nv'=v*(u-0.5-0.4*w)\nw'=w*(1-w)+0.3*v*w", {{0, 3}}).equilibria();
    ASSERT_EQ(found.points.size(), 4);
    expectClass(found.points[2], Type::NonHyperbolic, Stability::Unstable, Reason::UnstableEigenvalue);
    EXPECT_THAT(found.points[3].linear->characteristic, isNear({1.3, 1.176, 1.326}));
    EXPECT_THAT(found.points[3].linear->hurwitz, isNear({1.3, 0.2028, 0.2689128}));
    EXPECT_THAT(originOf("x'=y\ny'=z\nz'=-x-y-z").linear->hurwitz,
                testing::ElementsAre(testing::DoubleNear(1, 1e-12), 0, 0));
}

struct NormalMatrix {
    Type type;
    std::vector<double> entries;
    std::size_t eigenvectors;
};

/// The matrix in coordinates that are mixed by whole numbers, so that no rounding spoils a borderline case,
/// then scaled, as time is, by up to a million either way.
System disguised(const NormalMatrix& normal, Dice& dice) {
    const auto n = static_cast<Index>(std::lround(std::sqrt(normal.entries.size())));
    Matrix matrix = toMatrix(normal.entries, n);
    for (Index shears = 0; shears < 2 * n; ++shears) {
        const Index i = dice.upTo(static_cast<int>(n));
        const Index j = (i + 1 + dice.upTo(static_cast<int>(n) - 1)) % n;
        const double factor = dice.upTo(3) - 1;
        matrix.row(i) += factor * matrix.row(j);
        matrix.col(j) -= factor * matrix.col(i);
    }
    const double pace = std::pow(10, dice.between(-6, 6));
    Box box;
    std::vector<double> scales;
    for (Index i = 0; i < n; ++i) {
        scales.push_back(std::pow(10, dice.between(-6, 6)));
        box.push_back({-scales.back() * dice.between(1, 10), scales.back() * dice.between(1, 10)});
    }
    std::string text;
    for (Index i = 0; i < n; ++i) {
        text += "x" + std::to_string(i) + "'=0";
        for (Index j = 0; j < n; ++j) {
            text += "+" + literal(pace * matrix(i, j) * scales[i] / scales[j]) + "*(x" + std::to_string(j) +
                    "-" + literal(0.3 * scales[j]) + ")";
        }
        text += "\n";
    }
    return {text, box};
}

TEST(ClassificationProperty, IsTheSameInAnyCoordinatesAndAtAnyScale) {
    const std::vector<NormalMatrix> normals{
        {Type::Saddle, {2, 0, 0, -1}, 2},
        {Type::Saddle, {1, 0, 0, -1}, 2},
        {Type::StableNode, {-1, 0, 0, -3}, 2},
        {Type::UnstableNode, {1, 0, 0, 1024}, 2},
        {Type::StableFocus, {-1, -2, 2, -1}, 0},
        {Type::UnstableFocus, {1.0 / 1024, -1, 1, 1.0 / 1024}, 0},
        {Type::StableStar, {-3, 0, 0, -3}, 2},
        {Type::UnstableStar, {1, 0, 0, 1}, 2},
        {Type::StableDegenerateNode, {-1, 1, 0, -1}, 1},
        {Type::UnstableDegenerateNode, {2, 1, 0, 2}, 1},
        {Type::Center, {0, -1, 1, 0}, 0},
        {Type::StableNode, {-1, 1, 0, 0, -1, 1, 0, 0, -1}, 1},
        {Type::UnstableNode, {1, 0, 0, 0, 1, 0, 0, 0, 2}, 3},
        {Type::Saddle, {1, 0, 0, 0, -2, 1, 0, 0, -2}, 2},
        {Type::SaddleFocus, {-1, -2, 0, 2, -1, 0, 0, 0, 1}, 1},
        {Type::NonHyperbolic, {0, -1, 0, 1, 0, 0, 0, 0, -1}, 1},
        {Type::StableFocus, {-1, -2, 0, 0, 2, -1, 0, 0, 0, 0, -1, 0, 0, 0, 0, -5}, 2},
    };
    Dice dice(7);
    for (int trial = 0; trial < 40; ++trial) {
        for (const NormalMatrix& normal : normals) {
            const System system = disguised(normal, dice);
            SCOPED_TRACE(system.model.source);
            const Equilibria found = system.equilibria();
            ASSERT_EQ(found.points.size(), 1);
            ASSERT_TRUE(found.complete());
            ASSERT_EQ(nameOf(found.points[0].type), nameOf(normal.type));
            const Linearisation& linear = *found.points[0].linear;
            ASSERT_EQ(linear.eigenvectors.size(), normal.eigenvectors);
            const Matrix jacobian = toMatrix(linear.jacobian, std::ssize(system.box));
            Vector widths(system.box.size());
            std::ranges::transform(system.box, widths.begin(), &Range::width);
            for (const Eigenvector& eigenvector : linear.eigenvectors) {
                const Vector direction = toVector(eigenvector.direction);
                ASSERT_LT((jacobian * direction / eigenvector.value - direction).cwiseQuotient(widths).norm(),
                          1e-7 * direction.cwiseQuotient(widths).norm());
            }
        }
    }
}

}  // namespace
}  // namespace phasescope
