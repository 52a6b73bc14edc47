#include <algorithm>
#include <random>
#include <sstream>

#include "core/analysis/equilibria.h"
#include "tests/core/continuation/sweeps.h"

namespace phasescope {
namespace {

constexpr unsigned kSystems = 12;

/// A damped cubic system of the plane: in turn a free one, and one of two populations.
std::string randomSystem(unsigned seed) {
    std::mt19937 random(seed);
    std::ostringstream text;
    for (const char name : {'x', 'y'}) {
        text << name << "'=";
        if (seed % 2 == 0) {
            text << "(-" << name << "^3";
        } else {
            text << name << "*(-0.3*" << name << "^2";
        }
        for (const char* term : {"1", "x", "y", "x*y", "x^2", "y^2", "mu", "mu*x"}) {
            text << "+(" << static_cast<int>(random() % 401) - 200 << "/101)*" << term;
        }
        text << ")\n";
    }
    return text.str() + "par mu=0";
}

/// Whether each branch is stable where it passes `value`.
std::vector<bool> crossingsAt(const Diagram& diagram, double value) {
    std::vector<bool> stable;
    for (const Branch& branch : diagram.branches) {
        for (std::size_t i = 0; i + 1 < branch.vertices.size(); ++i) {
            if ((branch.vertices[i].parameter < value) != (branch.vertices[i + 1].parameter < value)) {
                stable.push_back(branch.vertices[i].stable);
            }
        }
    }
    return stable;
}

TEST(RandomSystems, BranchesHoldExactlyTheEquilibriaThatIntervalsProve) {
    int proved = 0;
    for (unsigned seed = 0; seed < kSystems; ++seed) {
        SCOPED_TRACE(randomSystem(seed));
        const ModelPtr model = modelFrom(randomSystem(seed));
        const Box box(2, Range{seed % 2 == 0 ? -3.0 : 0.0, 3});
        const Diagram diagram = findDiagram(*model, model->parameterValues(), {0, {-2, 2}}, box);
        for (int k = 0; k < 20; ++k) {
            const double value = -1.9713 + 0.2031 * k;
            const Equilibria truth = findEquilibria(*model, {&value, 1}, box);
            if (truth.complete()) {
                ++proved;
                const std::vector<bool> stable = crossingsAt(diagram, value);
                EXPECT_EQ(stable.size(), truth.points.size()) << value;
                EXPECT_EQ(std::ranges::count(stable, true),
                          std::ranges::count_if(truth.points, &Equilibrium::attracts))
                    << value;
            }
        }
        for (const Branch& branch : diagram.branches) {
            EXPECT_NE(branch.last, BranchEnd::Unfinished);
            for (std::size_t i = 1; i < branch.vertices.size(); ++i) {
                const BranchVertex& vertex = branch.vertices[i];
                EXPECT_TRUE(vertex.stable == branch.vertices[i - 1].stable ||
                            std::ranges::count(diagram.points, vertex.parameter, &SpecialPoint::parameter) >
                                0)
                    << "stability changes without a name at " << vertex.parameter;
            }
        }
    }
    EXPECT_GT(proved, 200);
}

}  // namespace
}  // namespace phasescope
