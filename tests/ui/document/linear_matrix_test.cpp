#include "ui/document/linear_matrix.h"

#include <random>

#include <gtest/gtest.h>

namespace phasescope {
namespace {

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
