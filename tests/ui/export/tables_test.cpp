#include "ui/export/tables.h"

#include <sstream>

#include <QScopeGuard>

#include "core/live/pipeline.h"
#include "tests/ui/export/plates.h"
#include "tests/ui/window_driver.h"
#include "ui/export/formats/latex_text.h"
#include "ui/export/latex.h"
#include "ui/text/language.h"

namespace phasescope {
namespace {

QStringList orbitRows(const Scenario& scenario, CsvStyle style) {
    std::ostringstream table;
    writeOrbitsCsv(table, *computeSnapshot(scenario), style);
    return QString::fromLatin1(table.str().c_str()).trimmed().split('\n');
}

QString latexRate(const std::string& rate) {
    return latexFormula(
        modelFrom("x' = " + rate + "\npar a=1, b=2, alpha_1=3, rate=4")->variables[0].equation);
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

TEST(Latex, FormulasKeepTheirMeaning) {
    EXPECT_EQ(latexRate("a*x*(1 - x/b)"), R"(a\,x\,\left(1 - \frac{x}{b}\right))");
    EXPECT_EQ(latexRate("a - (b - x)"), R"(a - \left(b - x\right))");
    EXPECT_EQ(latexRate("(x^a)^b"), R"(\left(x^{a}\right)^{b})");
    EXPECT_EQ(latexRate("2e7*x"), R"(2\times 10^{7}\,x)");
    EXPECT_EQ(latexRate("(-x)^2"), R"(\left(-x\right)^{2})");
    EXPECT_EQ(latexRate("x*2*(1/3)"), R"(x \cdot 2 \cdot \frac{1}{3})");
    EXPECT_EQ(latexRate("alpha_1*rate*sqrt(x)"), R"(\alpha _{1}\,\mathit{rate}\,\sqrt{x})");
}

TEST(Latex, UsersTextStaysText) {
    EXPECT_EQ(latexText(R"(\input{a} 5% & $x_1 <)"), R"(\textbackslash{}input\{a\} 5\% \& \$x\_1 \(<\))");
}

TEST(Latex, TheTableHasEachEquilibriumAndOwnsUpToWhatItLacks) {
    const auto table = [](const std::string& text) {
        return latexEquilibria(*computeSnapshot(exportedScenario(text)));
    };
    EXPECT_THAT(table("x' = y\ny' = 1 - x^2 - 2*y\n#: range x -2 2\n#: range y -2 2"),
                testing::AllOf(Says(R"(\(-1\) & \(0\) & Saddle & \(0.732, -2.73\))"),
                               Says(R"(\(1\) & \(0\) & Stable focus & \(-1 \pm  i\))")));
    EXPECT_THAT(table("x' = -x*y\ny' = x*y - y\n#: range x 0 2\n#: range y 0 2"), Says("not isolated"));
}

}  // namespace
}  // namespace phasescope
