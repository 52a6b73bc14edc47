#include "core/analysis/sampling.h"

#include "tests/core/analysis/system.h"

namespace phasescope {
namespace {

TEST(Sampling, SkipsWhatIsUndefined) {
    const System system("x'=sqrt(x)\ny'=x*y", {{-2, 2}});
    const Grid grid{{-2, 2}, {0, 6}, 2, 3};
    const auto arrows = sampleField(system.model, system.parameters, grid);
    ASSERT_EQ(arrows.size(), 3);
    EXPECT_EQ(arrows[1], (FieldArrow{{1, 3}, {1, 3}}));
    EXPECT_THAT(sampleValues(rateField(system.model, system.parameters, 1), grid).values,
                testing::ElementsAre(-1, 1, -3, 3, -5, 5));
    const System seasonal("N'=t*N", {{0, 6}});
    EXPECT_EQ(sampleSlopes(seasonal.model, seasonal.parameters, grid).at(2), (FieldArrow{{-1, 3}, {1, -3}}));
}

TEST(Sampling, BreaksAGraphAtPolesAndJumpsOnly) {
    const auto pieces = [](const std::string& rate) {
        const System system("N'=" + rate, {{-2, 2}});
        return graphOf(rateField(system.model, system.parameters, 0), system.box[0]).size();
    };
    EXPECT_EQ(pieces("abs(N)-N^2"), 1);
    EXPECT_EQ(pieces("sin(N)/N"), 1);
    EXPECT_EQ(pieces("1/(N-0.3)"), 2);
    EXPECT_EQ(pieces("1/N^2"), 2);
    EXPECT_EQ(pieces("N+heav(N-1)"), 2);
    EXPECT_EQ(pieces("sqrt(N^2-1)"), 2);
    const System logistic("N'=0.5*N*(1-N/2)", {{0, 3}});
    EXPECT_EQ(graphOf(perHeadField(logistic.model, logistic.parameters, 0), logistic.box[0]).at(0).front(),
              (PlanePoint{0, 0.5}));
}

}  // namespace
}  // namespace phasescope
