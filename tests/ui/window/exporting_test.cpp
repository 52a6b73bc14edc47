#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QImageReader>
#include <QLineEdit>
#include <QMimeData>
#include <QProgressBar>
#include <QPushButton>
#include <QTemporaryDir>

#include "tests/ui/export/plates.h"
#include "tests/ui/window_driver.h"
#include "ui/panels/controls/typeset_view.h"
#include "ui/panels/exporting/export_dialog.h"
#include "ui/panels/exporting/figure_preview.h"
#include "ui/window/export_commands.h"

namespace phasescope {
namespace {

class Exporting : public testing::Test {
protected:
    Exporting() {
        QObject::connect(&commands, &ExportCommands::done, [this](const QString& text) { message = text; });
        QObject::connect(&commands, &ExportCommands::failed, [this](const QString& text) { failure = text; });
        window.show();
    }

    static void await(const std::function<bool()>& condition) {
        if (!QTest::qWaitFor(condition, 120'000)) {
            throw std::runtime_error("it never happened");
        }
    }

    template <typename Widget>
    Widget& find(const QString& name = {}) {
        return findVisible<Widget>(window, name);
    }

    void click(const QString& name) {
        QApplication::processEvents();
        auto& button = find<QAbstractButton>(name);
        WindowDriver::click(button, {8, button.height() / 2});
    }

    void type(const QString& name, const QString& text) {
        auto& edit = find<QLineEdit>(name);
        edit.activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(edit.window()));
        edit.setFocus();
        QTest::keySequence(&edit, QKeySequence::SelectAll);
        QTest::keyClicks(&edit, text);
        QTest::keyClick(&edit, Qt::Key_Return);
    }

    void nameFile(const QString& name) { type("fileNameEdit", folder.filePath(name)); }

    QByteArray saved(const QString& name) {
        await([&] { return !message.isEmpty(); });
        QFile file(folder.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    const Plate& previewed() {
        await([&] { return find<FigurePreview>().plate() != nullptr; });
        return *find<FigurePreview>().plate();
    }

    QTemporaryDir folder;
    QString message;
    QString failure;
    Document document{openingState(exportedScenario("rosenzweig-macarthur").model)};
    LiveResults results{document};
    Workbench bench{document, results};
    QWidget window;
    ExportCommands commands{bench, window};
};

TEST_F(Exporting, WritesAnOdeFile) {
    commands.exportOde();
    nameFile("model.ode");
    const ModelPtr back = readModel(saved("model.ode").toStdString()).model;
    ASSERT_TRUE(back);
    EXPECT_EQ(back->parameterValues(), document.scenario().parameters);
}

TEST_F(Exporting, TwoValuesSideBySideBecomeOnePdfOfTheWidthTyped) {
    commands.exportFigure({ChartKind::Portrait, ChartKind::Time});
    type("Values to compare", "3, 6");
    type("Width", "12");
    EXPECT_EQ(previewed().figure().row, (Row{0, {3, 6}}));
    EXPECT_LT(previewed().size().height(), 7 * kCentimetre);
    const QByteArray preview = encodeFigure(FigureFormat::Pdf, previewed());
    click("Save");
    nameFile("K=3.5");
    const QByteArray pdf = saved("K=3.5.pdf");
    EXPECT_TRUE(pdf.contains("/MediaBox [0 0 340"));
    EXPECT_TRUE(pdf == preview);
}

TEST_F(Exporting, FaultsAreSaidInPlaceAndGoWhenMended) {
    commands.exportFigure({ChartKind::Portrait});
    const auto problem = [&] { return find<TextView>("exportProblem").text(); };
    click("Phase portrait");
    EXPECT_THAT(problem(), Says("at least one pane"));
    click("Time series");
    previewed();
    type("Width", "1");
    EXPECT_THAT(problem(), Says("too small"));
    EXPECT_FALSE(find<QPushButton>("Save").isEnabled());
    type("Width", "9");
    type("Values to compare", "three");
    EXPECT_THAT(problem(), Says("must be numbers"));
    click("Several values, side by side");
    EXPECT_EQ(previewed().figure().panes, std::vector{ChartKind::Time});
    EXPECT_TRUE(find<QPushButton>("Save").isEnabled());
}

TEST_F(Exporting, CopyGivesAnImageAndAnSvgAndTheLookIsKept) {
    commands.exportFigure({ChartKind::Portrait});
    click("Greyscale");
    click("Copy to the clipboard");
    await([&] { return !message.isEmpty(); });
    EXPECT_EQ(QApplication::clipboard()->image().width(), 1890);
    EXPECT_THAT(textIn(QApplication::clipboard()->mimeData()->data("image/svg+xml")), Says("predators"));
    QApplication::clipboard()->clear();
    commands.copyFigure({ChartKind::Time});
    await([&] { return !QApplication::clipboard()->image().isNull(); });
    EXPECT_TRUE(QApplication::clipboard()->image().allGray());
}

TEST_F(Exporting, CancellingAnAnimationLeavesNoFileAndItCanBeSavedAfterwards) {
    commands.exportAnimation({ChartKind::Portrait});
    type("Frames", "12");
    previewed();
    QObject::connect(window.findChild<QProgressBar*>(), &QProgressBar::valueChanged, &window, [&](int done) {
        if (done == 10 && failure.isEmpty()) {
            failure = "cancelled";
            QTimer::singleShot(0, &window, [&] { QTest::keyClick(&find<ExportDialog>(), Qt::Key_Escape); });
        }
    });
    click("Save");
    nameFile("a");
    await([&] { return !failure.isEmpty() && find<QPushButton>("Save").isEnabled(); });
    EXPECT_TRUE(QDir(folder.path()).isEmpty());
    click("Save");
    nameFile("a");
    EXPECT_TRUE(saved("a.gif").startsWith("GIF89a"));
    EXPECT_EQ(QImageReader(folder.filePath("a.gif")).imageCount(), 12);
}

TEST_F(Exporting, TheDialogFitsASmallScreenAndTabReachesEveryNamedControl) {
    commands.exportFigure({ChartKind::Portrait});
    auto& dialog = find<ExportDialog>();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&dialog));
    EXPECT_LE(dialog.minimumSizeHint().width(), 1000);
    EXPECT_LE(dialog.minimumSizeHint().height(), 700);
    QStringList reached;
    for (int i = 0; i < 40; ++i) {
        QTest::keyClick(dialog.windowHandle(), Qt::Key_Tab);
        reached << dialog.focusWidget()->accessibleName();
    }
    EXPECT_THAT(reached, testing::IsSupersetOf({"Time series", "Values to compare", "Preset", "Width", "Unit",
                                                "Greyscale", "Title", "Format", "Save", "Cancel"}));
    EXPECT_FALSE(reached.contains(""));
}

TEST_F(Exporting, BranchesAreComputedThoughNoDiagramIsOnTheScreen) {
    commands.exportBranches();
    nameFile("b");
    const QByteArray table = saved("b.csv");
    EXPECT_TRUE(
        table.startsWith("\xEF\xBB\xBF"
                         "branch,kind,stability,K,x,y"));
    EXPECT_TRUE(table.contains(",cycle,stable,"));
}

TEST_F(Exporting, EquationsAndEquilibriaAreCopiedAsLatex) {
    commands.copyEquations();
    EXPECT_THAT(QApplication::clipboard()->text(),
                testing::AllOf(Says(R"(\frac{dx}{dt} &= )"), Says(R"(\(K = 3\))")));
    commands.copyEquilibria();
    await([&] { return message.contains("equilibria"); });
    EXPECT_THAT(QApplication::clipboard()->text(), Says(R"(\(1.5\) & \(1.25\) & Stable focus)"));
}

TEST_F(Exporting, AHandoutNeedsStepsAndTurnsItsPages) {
    commands.exportHandout();
    EXPECT_THAT(failure, Says("has none"));
    document.adjust([](DocumentState& state) { state.steps.resize(5, {state.scenario, {}, {"Look."}}); });
    commands.exportHandout();
    nameFile("h");
    const QByteArray pdf = saved("h.pdf");
    EXPECT_EQ(pdf.count("/MediaBox [0 0 595"), 3);
    EXPECT_EQ(failure, "");
}

}  // namespace
}  // namespace phasescope
