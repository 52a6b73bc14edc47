#include <QImage>
#include <QRegularExpression>
#include <QSvgRenderer>

#include "tests/ui/export/plates.h"
#include "tests/ui/says.h"
#include "ui/document/layout.h"

namespace phasescope {
namespace {

using testing::AllOf;
using testing::Not;

Scenario circleScenario() {
    return exportedScenario(
        "#: title A <b> & B\nx' = -y\ny' = x\ninit x=3, y=0\n#: meaning x </text> & co\n"
        "#: range x -2.5 2.5\n#: range y -2.5 2.5");
}

QByteArray svgFor(const Figure& figure, const Scenario& scenario) {
    return encodeFigure(FigureFormat::Svg, plateOf(figure, scenario));
}

QImage imageFor(const Figure& figure, const Scenario& scenario) {
    return QImage::fromData(encodeFigure(FigureFormat::Png, plateOf(figure, scenario)));
}

TEST(Figures, UsersTextStaysTextInAnSvg) {
    const QByteArray svg = svgFor({.title = "1 < 2\a"}, circleScenario());
    EXPECT_THAT(textIn(svg), AllOf(Says("</text> & co"), Says("1 < 2")));
    EXPECT_TRUE(svg.contains("<title>A &lt;b&gt; &amp; B</title>"));
}

TEST(Figures, AnSvgShowsWhatThePngDoesThoughItCannotClip) {
    const Figure figure{.size = {720, 600}, .dpi = 2 * kLayoutDpi};
    const QImage png = imageFor(figure, circleScenario());
    QImage svg(png.size(), QImage::Format_RGB32);
    QPainter painter(&svg);
    QSvgRenderer(svgFor(figure, circleScenario())).render(&painter);
    painter.end();
    int orbit = 0;
    int different = 0;
    for (int i = 0; i < png.width() * png.height(); ++i) {
        const QPoint at(i % png.width(), i / png.width());
        if (svg.pixelColor(at) == Theme().orbit(0)) {
            ++orbit;
            different += qGray(png.pixel(at)) > 200 ? 1 : 0;
        }
    }
    EXPECT_GT(orbit, 100);
    EXPECT_EQ(different, 0);
}

TEST(Figures, BasinsAreVectorsAndSmall) {
    Scenario scenario = exportedScenario("x' = y\ny' = x - x^3 - y/4\n#: range x -2 2\n#: range y -2 2");
    scenario.layers.basins = true;
    const Plate plate = plateOf({}, scenario);
    ASSERT_TRUE(plate.film().frames[0].snapshots[0]->basins);
    const QByteArray pdf = encodeFigure(FigureFormat::Pdf, plate);
    const QByteArray svg = encodeFigure(FigureFormat::Svg, plate);
    EXPECT_TRUE(pdf.contains("/FontFile"));
    EXPECT_FALSE(pdf.contains("/Subtype /Image"));
    EXPECT_FALSE(svg.contains("<image"));
    EXPECT_LT(pdf.size(), 200'000);
    EXPECT_LT(svg.size(), 300'000);
}

TEST(Figures, APdfHasNoDateAndItsOffsetsStillFindItsObjects) {
    const QByteArray pdf = encodeFigure(FigureFormat::Pdf, plateOf({}, circleScenario()));
    EXPECT_FALSE(pdf.contains("Date"));
    const QByteArrayList table =
        pdf.mid(pdf.mid(pdf.lastIndexOf("startxref")).split('\n')[1].toLongLong()).split('\n');
    ASSERT_EQ(table[0], "xref");
    const int objects = table[1].split(' ')[1].toInt();
    ASSERT_GT(objects, 5);
    for (int i = 1; i < objects; ++i) {
        EXPECT_TRUE(pdf.mid(table[i + 2].left(10).toLongLong()).startsWith(QByteArray::number(i) + " 0 obj"))
            << i;
    }
}

TEST(Figures, TypeHasExactlyTheSizeAskedFor) {
    const QString svg = svgFor({.size = {8 * kCentimetre, 0}, .typeSize = 8.5}, circleScenario());
    const auto number = [&](const char* pattern) {
        return QRegularExpression(pattern).match(svg).captured(1).toDouble();
    };
    EXPECT_EQ(number(R"(width="([\d.]+)mm)"), 80);
    const double pointsPerUnit = 80 / 25.4 * 72 / number(R"(viewBox="0 0 ([\d.]+))");
    EXPECT_NEAR(number(R"re(font-size="([\d.]+)"[^>]*>0<)re") * pointsPerUnit, 8.5, 1e-3);
}

TEST(Figures, ARowIsLabelledAndSharesAViewThatHoldsEveryOrbit) {
    const Figure figure{.row = Row{0, {3, 60}}, .values = true};
    const Plate plate =
        plateOf(figure, exportedScenario("x' = x*(1 - x/K)\ny' = -m*y\npar K=10, m=2\ninit x=1, y=1"));
    const std::vector<SnapshotPtr>& snapshots = plate.film().frames[0].snapshots;
    EXPECT_EQ(snapshots[0]->scenario.view, snapshots[1]->scenario.view);
    EXPECT_GE(snapshots[0]->scenario.view[0].high, 60);
    EXPECT_NEAR(snapshots[0]->orbits[0]->forward.last()[0], 3, 1e-3);
    EXPECT_THAT(textIn(encodeFigure(FigureFormat::Svg, plate)),
                AllOf(Says("(a)K = 3"), Says("(b)K = 60"), Says("m = 2"), Not(Says("K = 10"))));
}

TEST(Figures, TheLegendAndTheEquationsAreOptional) {
    const Scenario scenario = exportedScenario("x' = -sinh(x)\ny' = -y\ninit x=1, y=1\n#: meaning y hares");
    EXPECT_THAT(textIn(svgFor({.panes = {ChartKind::Time}}, scenario)),
                AllOf(Says("hares"), Not(Says("sinh"))));
    EXPECT_THAT(textIn(svgFor({.panes = {ChartKind::Time}, .legend = false, .equations = true}, scenario)),
                AllOf(Not(Says("hares")), Says("sinh")));
}

TEST(Figures, GreyscaleLeavesNoColourInAnyPane) {
    Scenario scenario = exportedScenario("rosenzweig-macarthur");
    scenario.layers.signs = scenario.layers.separatrices = scenario.layers.means = scenario.layers.methods =
        true;
    Figure figure{.panes = {}, .greyscale = true};
    for (const QString& id : chartIds()) {
        figure.panes.push_back(*chartWithId(id));
    }
    EXPECT_TRUE(imageFor(figure, scenario).allGray());
    EXPECT_FALSE(imageFor({}, scenario).allGray());
}

TEST(Figures, SelectingAnOrbitLeavesNoMark) {
    Scenario scenario = circleScenario();
    scenario.starts[0].state = {1, 0};
    const QImage plain = imageFor({}, scenario);
    scenario.selectedOrbit = 0;
    EXPECT_TRUE(imageFor({}, scenario) == plain);
}

TEST(Figures, ListsOfValuesAreReadInBothLanguages) {
    using List = std::vector<double>;
    EXPECT_EQ(parseValueList("3,6", false), List({3, 6}));
    EXPECT_EQ(parseValueList("3,6", true), List({3.6}));
    for (const bool french : {false, true}) {
        EXPECT_EQ(parseValueList("3, 6 -1.5,", french), List({3, 6, -1.5}));
        EXPECT_EQ(parseValueList("0,5 ; 1,5", french), List({0.5, 1.5}));
        EXPECT_FALSE(parseValueList("3 and 6", french));
        EXPECT_FALSE(parseValueList(" ", french));
    }
}

}  // namespace
}  // namespace phasescope
