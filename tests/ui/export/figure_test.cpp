#include <QImage>
#include <QSvgRenderer>
#include <QXmlStreamReader>

#include <gtest/gtest.h>

#include "core/live/pipeline.h"
#include "tests/support/models.h"
#include "tests/ui/window_driver.h"
#include "ui/export/figure_file.h"

namespace phasescope {
namespace {

SnapshotPtr circleSnapshot() {
    return computeSnapshot(openingScenario(
        modelFrom("#: title A <b> & B\nx' = -y\ny' = x\ninit x=3, y=0\n#: meaning x </text> & co\n"
                  "#: range x -2.5 2.5\n#: range y -2.5 2.5")));
}

TEST(Figures, UsersTextStaysTextInAnSvg) {
    QXmlStreamReader reader(encodeFigure(FigureFormat::Svg, {.title = "1 < 2"}, circleSnapshot()));
    QStringList texts;
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::Characters) {
            texts << reader.text().trimmed().toString();
        }
    }
    EXPECT_FALSE(reader.hasError());
    EXPECT_THAT(texts, testing::IsSupersetOf({"A <b> & B", "</text> & co", "1 < 2"}));
}

TEST(Figures, AnSvgShowsWhatThePngDoesThoughItCannotClip) {
    const Figure figure;
    const QImage png = QImage::fromData(encodeFigure(FigureFormat::Png, figure, circleSnapshot()));
    QImage svg(png.size(), QImage::Format_RGB32);
    QPainter painter(&svg);
    QSvgRenderer(encodeFigure(FigureFormat::Svg, figure, circleSnapshot())).render(&painter);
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

TEST(Figures, APdfIsVectorWithItsFonts) {
    const QByteArray pdf =
        encodeFigure(FigureFormat::Pdf, {.panes = {ChartKind::Portrait, ChartKind::Time}}, circleSnapshot());
    EXPECT_TRUE(pdf.startsWith("%PDF"));
    EXPECT_TRUE(pdf.contains("/FontFile"));
    EXPECT_FALSE(pdf.contains("/Subtype /Image"));
}

}  // namespace
}  // namespace phasescope
