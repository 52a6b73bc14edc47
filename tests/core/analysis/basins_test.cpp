#include "core/analysis/basins.h"

#include "tests/core/analysis/system.h"

namespace phasescope {
namespace {

TEST(Basins, AreBoundedByTheUnstableCycle) {
    for (const bool bounded : {true, false}) {
        const System system = radial(bounded ? "-0.16+q-q^2" : "q-0.2");
        const Outlook outlook =
            findOutlook(system.model, system.parameters, system.box, system.equilibria(), {}, {});
        std::optional<Basins> basins;
        for (int level = 0; level < 3; ++level) {
            basins = refineBasins(system.model, system.parameters, system.box, outlook.attractors,
                                  basins ? &*basins : nullptr);
        }
        ASSERT_EQ(basins->cells.size(), 64 * 64);
        for (std::size_t cell = 0; cell < basins->cells.size(); ++cell) {
            const auto [x, y] = basins->grid.center(cell);
            ASSERT_EQ(basins->cells[cell], x * x + y * y < 0.2 ? 0
                                           : bounded           ? 1
                                                               : Basins::kUnbounded)
                << x << ", " << y;
        }
    }
}

}  // namespace
}  // namespace phasescope
