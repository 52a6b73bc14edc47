#include <QDir>
#include <QImageReader>
#include <QTemporaryDir>

#include "tests/ui/export/plates.h"
#include "tests/ui/says.h"
#include "ui/export/film_writer.h"

namespace phasescope {
namespace {

/// Its orbit leaves the view by more as K grows, which would stretch the time series.
Plate growthPlate(const Animation& animation) {
    return plateOf(
        {.panes = {ChartKind::Time}, .size = {400, 300}},
        exportedScenario("x' = K - x\ny' = -y\npar K=1\ninit x=0, y=1\n#: range x 0 1\n#: range y 0 1"),
        animation);
}

TEST(Films, AxesHoldStillWhileTheCurvesMove) {
    const Plate plate = growthPlate({.parameter = 0, .from = 1, .to = 9, .frames = 3});
    EXPECT_NEAR(plate.film().frames[1].snapshots[0]->orbits[0]->forward.last()[0], 5, 1e-4);
    const QImage first = plate.image(plate.pixels(), 0);
    const QImage last = plate.image(plate.pixels(), 2);
    EXPECT_TRUE(first != last);
    EXPECT_TRUE(first.copy(0, 0, 45, 300) == last.copy(0, 0, 45, 300));
    EXPECT_THAT(textIn(encodeFigure(FigureFormat::Svg, plate, 0)), testing::AllOf(Says("K = 1"), Says("10")));
}

TEST(Films, TimeRunsAlongOneOrbitWhichIsMadeLongEnough) {
    const Film film = growthPlate({.from = 0, .to = 50, .frames = 5}).film();
    EXPECT_EQ(film.frames[3].overlay.instant, (Instant{0, 37.5}));
    EXPECT_EQ(film.frames[4].snapshots, film.frames[0].snapshots);
    EXPECT_EQ(film.frames[0].snapshots[0]->orbits[0]->forward.endTime, 50);
}

TEST(Films, AGifDecodesToTheFramesThatWerePainted) {
    const QTemporaryDir folder;
    const Plate plate = growthPlate({.parameter = 0, .from = 9, .to = 1, .frames = 12});
    ASSERT_FALSE(FilmWriter(plate, FigureFormat::Gif, folder.filePath("a.gif"), 20).finish());
    QImageReader reader(folder.filePath("a.gif"));
    ASSERT_EQ(reader.imageCount(), 12);
    for (std::size_t frame = 0; frame < 12; ++frame) {
        const QImage read = reader.read();
        const QImage painted = plate.image(plate.pixels(), frame);
        ASSERT_EQ(read.size(), painted.size());
        int worst = 0;
        for (int i = 0; i < read.width() * read.height(); ++i) {
            const QPoint at(i % read.width(), i / read.width());
            worst = std::max(worst, std::abs(qGray(read.pixel(at)) - qGray(painted.pixel(at))));
        }
        EXPECT_LT(worst, 24);
        EXPECT_EQ(read.pixelColor(0, 0), QColor(Qt::white));
        EXPECT_EQ(reader.nextImageDelay(), frame < 11 ? 50 : 1000);
    }
}

TEST(Films, AFrameThatCannotBeWrittenTakesTheOthersWithIt) {
    const QTemporaryDir folder;
    QDir(folder.path()).mkdir("f-002.png");
    const std::optional<QString> error = FilmWriter(growthPlate({.from = 0, .to = 5, .frames = 3}),
                                                    FigureFormat::Png, folder.filePath("f.png"))
                                             .finish();
    EXPECT_THAT(error.value_or(""), Says("f-002.png"));
    EXPECT_TRUE(QDir(folder.path()).isEmpty(QDir::Files));
}

}  // namespace
}  // namespace phasescope
