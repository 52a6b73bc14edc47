#include "core/analysis/separatrices.h"

#include <cmath>

#include "tests/core/analysis/system.h"

namespace phasescope {
namespace {

TEST(Separatrices, OfDuffingStayOnTheirEnergyLevelAndComeHome) {
    const System system("x'=y\ny'=x-x^3", {{-2, 2}});
    const auto separatrices =
        findSeparatrices(system.model, system.parameters, system.box, system.equilibria());
    ASSERT_EQ(separatrices.size(), 4);
    for (const Separatrix& separatrix : separatrices) {
        EXPECT_EQ(separatrix.stable, separatrix.points[1][0] * separatrix.points[1][1] < 0);
        EXPECT_EQ(separatrix.points.back(), (State{0, 0}));
        EXPECT_GT(separatrix.points.size(), 40);
        for (const State& point : separatrix.points) {
            EXPECT_NEAR(point[1] * point[1], point[0] * point[0] - std::pow(point[0], 4) / 2, 1e-5);
        }
    }
}

}  // namespace
}  // namespace phasescope
