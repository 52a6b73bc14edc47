#include <gtest/gtest.h>

#include "tests/ui/says.h"
#include "ui/text/markup.h"
#include "ui/text/numbers.h"
#include "ui/text/search.h"

namespace phasescope {
namespace {

TEST(Numbers, HaveTheDigitsThatMatter) {
    EXPECT_EQ(formatNumber(22.53699), "22.54");
    EXPECT_EQ(formatNumber(-0.0), "0");
    EXPECT_EQ(formatNumber(-std::numeric_limits<double>::denorm_min()), "0⁻");
    EXPECT_EQ(formatNumber(-0.6), "−0.6");
    EXPECT_EQ(formatNumber(100), "100");
    EXPECT_EQ(formatNumber(999999.9), "1×10⁶");
    EXPECT_EQ(formatNumber(4e-8), "4×10⁻⁸");
    const std::vector<std::complex<double>> values{{0.1, 0.41231}, {0.1, -0.41231}, {-1, 0}};
    EXPECT_EQ(plainText(formatEigenvalues(values)), "0.1 ± 0.412\u2009i, −1");
}

TEST(Numbers, AreReadAsPeopleTypeThem) {
    EXPECT_EQ(parseNumber("0,5"), 0.5);
    EXPECT_EQ(parseNumber("−2\u202F000"), -2000);
    EXPECT_EQ(parseNumber("4e-8"), 4e-8);
    EXPECT_EQ(parseNumber("1/4"), 0.25);
    for (const char* bad : {"", "1/0", "nan", "inf", "1,000.5", "2x", "1/2/3"}) {
        EXPECT_EQ(parseNumber(bad), std::nullopt) << bad;
    }
}

TEST(Markup, SetsGreekAndSubscriptsButLeavesProseAlone) {
    using Face = TextRun::Face;
    EXPECT_EQ(textRuns(symbol("sigma1")),
              (std::vector<TextRun>{{"σ", Face::Italic}, {"1", Face::Upright, TextRun::Level::Subscript}}));
    EXPECT_EQ(textRuns("<b>alpha_1</b> & $x$"), (std::vector<TextRun>{{"<b>alpha_1</b> & $x$"}}));
}

TEST(Search, IgnoresWhatAKeyboardLacksAndKeepsEveryPlace) {
    EXPECT_EQ(folded("L’Équilibre de Lotka–Volterra\u00A0: R₀"), "l'equilibre de lotka-volterra : r0");
    EXPECT_EQ(searchWords(" E\u0301pinette  K"), (QStringList{"epinette", "k"}));
}

}  // namespace
}  // namespace phasescope
