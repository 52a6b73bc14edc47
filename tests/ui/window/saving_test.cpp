#include <csignal>

#include <QDir>
#include <QDropEvent>
#include <QMimeData>

#include "tests/support/models.h"
#include "tests/ui/window_driver.h"
#include "ui/document/files/document_file.h"
#include "ui/document/files/recovery.h"
#include "ui/document/files/text_file.h"
#include "ui/panels/controls/notice_bar.h"
#include "ui/window/preferences.h"

#ifdef Q_OS_LINUX
#include <QFileDialog>
#include <QLineEdit>

#include <sys/resource.h>
#endif

namespace phasescope {
namespace {

QString homePath(const QString& name) {
    return qEnvironmentVariable("PHASESCOPE_TEST_HOME") + '/' + name;
}

/// A document with K = 3.
QString savedEnrichment() {
    QString path = homePath("saved.phasescope");
    EXPECT_EQ(replaceFile(path, encodeDocument(openingState(libraryModel("rosenzweig-macarthur")))),
              std::nullopt);
    return path;
}

double savedCapacity(const QString& path) {
    return loadDocument(path).state.value().scenario.parameters[0];
}

void dropFile(WindowDriver& driver, const QString& path) {
    QMimeData dropped;
    dropped.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({600, 400}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    QDropEvent drop({600, 400}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    QApplication::sendEvent(&driver.window(), &enter);
    QApplication::sendEvent(&driver.window(), &drop);
}

TEST(Saving, ADocumentIsSavedRememberedAndDroppedBackIn) {
    const QString path = homePath("mine.phasescope");
    WindowDriver driver("rosenzweig-macarthur");
    driver.enter("Value of K", "6");
    EXPECT_TRUE(driver.window().isWindowModified());
    driver.keys(QKeySequence::Save);
    driver.enter("fileNameEdit", homePath("mine"));
    EXPECT_FALSE(driver.window().isWindowModified());
    EXPECT_EQ(recentFiles(), QStringList(path));

    driver.keys(QKeySequence::New);
    dropFile(driver, path);
    EXPECT_EQ(driver.scenario().parameters.at(0), 6);
    QFile::remove(path);
}

/// Reads the name that the open file dialog offers, and cancels it.
QString offeredName(WindowDriver& driver) {
    QString name = driver.find<QLineEdit>("fileNameEdit").text();
    QTest::keyClick(&driver.find<QFileDialog>(), Qt::Key_Escape);
    return name;
}

TEST(Saving, EveryDialogOffersTheNameOfTheFileThatWasOpened) {
    WindowDriver driver("logistic");
    for (const auto& [file, name] : {std::pair<QString, QString>("hh.ode", "hh"), {"ML_2", "ML_2"}}) {
        replaceFile(homePath(file), "v' = a - v\npar a=1\ninit v=2\ndone\n");
        dropFile(driver, homePath(file));
        driver.chooseMenuItem("Save");
        EXPECT_EQ(offeredName(driver), name + ".phasescope");
        driver.chooseMenuItem("Export the branches as CSV…");
        EXPECT_EQ(offeredName(driver), name + ".csv");
        driver.chooseMenuItem("Export as .ode for XPPAUT…");
        EXPECT_EQ(offeredName(driver), name + ".ode");
        driver.chooseMenuItem("Export a figure…");
        driver.clickButton("Save");
        EXPECT_EQ(offeredName(driver), name + ".pdf");
        driver.clickButton("Cancel");
    }
}

TEST(Saving, ExportsAreNamedAfterTheSavedDocument) {
    WindowDriver driver(savedEnrichment().toStdString());
    driver.chooseMenuItem("Export the branches as CSV…");
    EXPECT_EQ(offeredName(driver), "saved.csv");
    driver.chooseMenuItem("Save as…");
    EXPECT_EQ(offeredName(driver), "saved.phasescope");
}

TEST(Saving, ClosingAsksAboutUnsavedWorkOnly) {
    const QString path = savedEnrichment();
    WindowDriver driver(path.toStdString());
    driver.enter("Value of K", "5");
    driver.window().close();
    driver.clickButton("Cancel");
    EXPECT_TRUE(driver.window().isVisible());
    driver.window().close();
    driver.clickButton("Save");
    EXPECT_FALSE(driver.window().isVisible());
    EXPECT_EQ(savedCapacity(path), 5);

    WindowDriver looking(path.toStdString());
    WindowDriver::click(looking.pane(), looking.pixel(0, 0));
    EXPECT_TRUE(looking.window().close());
}

TEST(Saving, UndoingAnOpenGoesBackToThatDocumentsOwnFile) {
    const QString path = savedEnrichment();
    WindowDriver driver("lotka-volterra");
    dropFile(driver, path);
    driver.keys(QKeySequence::Undo);
    driver.keys(QKeySequence::Save);
    driver.clickButton("Cancel");
    EXPECT_EQ(savedCapacity(path), 3);
}

TEST(Saving, ADamagedFileIsRefusedAndLeftAlone) {
    const QString path = homePath("damaged.phasescope");
    replaceFile(path, "{\"format\": \"phasescope\", \"vers");
    WindowDriver driver("rosenzweig-macarthur");
    dropFile(driver, path);
    EXPECT_THAT(driver.find<NoticeBar>().message(), Says("damaged.phasescope:1:"));
    EXPECT_EQ(driver.undoSteps(), 0);
    EXPECT_EQ(readTextFile(path, 100).text, "{\"format\": \"phasescope\", \"vers");
}

#ifdef Q_OS_LINUX
/// Saves a change with room for only the beginning of the file.
void saveWithoutRoom(WindowDriver& driver, void (*whenFull)(int)) {
    driver.enter("Value of K", "7");
    const rlimit room{1000, 1000};
    std::signal(SIGXFSZ, whenFull);
    setrlimit(RLIMIT_FSIZE, &room);
    driver.keys(QKeySequence::Save);
}

void dieInMidSave(const QString& path) {
    WindowDriver driver(path.toStdString());
    saveWithoutRoom(driver, [](int) { std::raise(SIGKILL); });
}

void failToSave(const QString& path) {
    WindowDriver driver(path.toStdString());
    saveWithoutRoom(driver, SIG_IGN);
    std::_Exit(driver.find<NoticeBar>().message().contains("cannot be written") &&
                       driver.window().isWindowModified()
                   ? 0
                   : 1);
}

void dieWhileEditing(const QString& path) {
    WindowDriver driver(path.toStdString());
    driver.enter("Value of K", "6.5");
    const QDir copies(homePath("PhasescopeTests/" + QApplication::applicationName() + "/recovery"));
    if (QTest::qWaitFor([&] { return !copies.entryList({"*.phasescope"}).isEmpty(); }, 60'000) &&
        Recovery::abandonedCopies().isEmpty()) {
        std::raise(SIGKILL);
    }
}

void discardAbandonedCopies() {
    for (const QString& copy : Recovery::abandonedCopies()) {
        QFile::remove(copy);
    }
}

TEST(SavingDeathTest, AKillInMidSaveLeavesTheOldFileWhole) {
    const QString path = savedEnrichment();
    EXPECT_EXIT(dieInMidSave(path), testing::KilledBySignal(SIGKILL), "");
    EXPECT_EQ(savedCapacity(path), 3);
    discardAbandonedCopies();
}

TEST(SavingDeathTest, AFailedSaveLeavesTheOldFileWholeAndSaysWhy) {
    const QString path = savedEnrichment();
    EXPECT_EXIT(failToSave(path), testing::ExitedWithCode(0), "");
    EXPECT_EQ(savedCapacity(path), 3);
    discardAbandonedCopies();
}

TEST(SavingDeathTest, WorkIsRecoveredAfterAKillDuringEditing) {
    const QString path = savedEnrichment();
    EXPECT_EXIT(dieWhileEditing(path), testing::KilledBySignal(SIGKILL), "");
    EXPECT_EQ(savedCapacity(path), 3);

    WindowDriver driver("lotka-volterra");
    driver.clickButton("Recover it");
    EXPECT_EQ(driver.scenario().parameters[0], 6.5);
    EXPECT_TRUE(driver.window().isWindowModified());
    EXPECT_TRUE(Recovery::abandonedCopies().isEmpty());
}
#endif

}  // namespace
}  // namespace phasescope
