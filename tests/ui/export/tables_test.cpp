#include "ui/export/tables.h"

#include <sstream>

#include <QScopeGuard>

#include "core/live/pipeline.h"
#include "tests/ui/export/plates.h"
#include "tests/ui/says.h"
#include "ui/text/language.h"

namespace phasescope {
namespace {

QStringList orbitRows(const Scenario& scenario, CsvStyle style) {
    std::ostringstream table;
    writeOrbitsCsv(table, scenario, computeSnapshot(scenario)->orbits, style);
    return QString::fromLatin1(table.str().c_str()).trimmed().split('\n');
}

TEST(Tables, AFrenchSpreadsheetGetsItsOwnDialectAndProgramsDoNot) {
    const Scenario scenario = exportedScenario("x' = -x\ninit x=-0.5\naux w = ln(t)");
    useLanguage(Language::French);
    const auto restore = qScopeGuard([] { useLanguage(Language::English); });
    const QStringList rows = orbitRows(scenario, CsvStyle::Spreadsheet);
    EXPECT_TRUE(rows[0].toLatin1().startsWith("\xEF\xBB\xBF"));
    EXPECT_TRUE(rows[0].endsWith(";t;x;w"));
    EXPECT_EQ(rows[1], "1;0;-0,5;");
    EXPECT_EQ(orbitRows(scenario, CsvStyle::Plain)[0], "orbit,t,x,w");
    EXPECT_TRUE(orbitRows(scenario, CsvStyle::Plain)[1].startsWith("1,0,-0.5,"));
}

TEST(Tables, EveryOrbitRunsForwardsFromItsPast) {
    Scenario scenario = exportedScenario("x' = -x/20\ninit x=1\n#: start x=2\n#: range x 0 6");
    scenario.layers.backward = true;
    const QStringList rows = orbitRows(scenario, CsvStyle::Plain).mid(1);
    EXPECT_TRUE(rows.front().startsWith("1,-20,"));
    EXPECT_TRUE(rows.back().startsWith("2,20,"));
    std::pair before(0.0, 0.0);
    for (const QString& line : rows) {
        const std::pair now(line.section(',', 0, 0).toDouble(), line.section(',', 1, 1).toDouble());
        EXPECT_NEAR(line.section(',', 2).toDouble(), now.first * std::exp(-now.second / 20), 1e-4);
        EXPECT_LT(std::exchange(before, now), now);
    }
}

}  // namespace
}  // namespace phasescope
