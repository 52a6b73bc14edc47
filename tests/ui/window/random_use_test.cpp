#include <algorithm>
#include <random>

#include <QAbstractButton>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPointer>
#include <QTabBar>
#include <QTimer>

#include "tests/support/documents.h"
#include "tests/ui/window_driver.h"
#include "ui/document/files/document_file.h"
#include "ui/document/files/model_sources.h"
#include "ui/window/file_commands.h"

namespace phasescope {
namespace {

/// Uses the window at random, without waiting for the worker.
class Monkey {
public:
    Monkey(WindowDriver& driver, unsigned seed) : window_(driver.window()), random_(seed) {
        // A button's menu has an event loop of its own, so only a timer can answer it.
        QObject::connect(&menuWatch_, &QTimer::timeout, [this] {
            if (const QPointer<QWidget> menu = QApplication::activePopupWidget()) {
                QTest::keyClick(menu, Qt::Key_Down);
                QTest::keyClick(menu, Qt::Key_Return);
                if (menu) {
                    menu->close();
                }
            }
        });
        menuWatch_.start(50);
    }

    void act() {
        // Each is as likely as it is repeated.
        static const std::vector deeds{&Monkey::useMouseOn<Pane>,
                                       &Monkey::useMouseOn<Pane>,
                                       &Monkey::useMouseOn<Pane>,
                                       &Monkey::useMouseOn<ParameterSlider>,
                                       &Monkey::useMouseOn<QTabBar>,
                                       &Monkey::useMouseOn<QWidget>,
                                       &Monkey::clickButton,
                                       &Monkey::clickButton,
                                       &Monkey::chooseFromBox,
                                       &Monkey::typeValue,
                                       &Monkey::typeText,
                                       &Monkey::pressKey,
                                       &Monkey::pressKey,
                                       &Monkey::chooseMenuItem,
                                       &Monkey::chooseMenuItem,
                                       &Monkey::chooseMenuItem,
                                       &Monkey::bringSomethingNew};
        surface_ = &window_;
        (this->*pick(deeds))();
        QApplication::processEvents();
        answerDialogs();
    }

private:
    std::size_t below(std::size_t count) { return random_() % count; }

    template <typename List>
    typename List::value_type pick(const List& list) {
        return *(list.begin() + static_cast<std::ptrdiff_t>(below(static_cast<std::size_t>(list.size()))));
    }

    template <typename Widget>
    Widget* anyVisible() {
        QList<Widget*> widgets = surface_->findChildren<Widget*>();
        widgets.removeIf(
            [](const Widget* widget) { return !widget->isEnabled() || widget->visibleRegion().isEmpty(); });
        return widgets.isEmpty() ? nullptr : pick(widgets);
    }

    QPoint somewhereOn(const QWidget& widget) {
        const QRect seen = widget.visibleRegion().boundingRect();
        return seen.topLeft() + QPoint(static_cast<int>(below(static_cast<std::size_t>(seen.width()))),
                                       static_cast<int>(below(static_cast<std::size_t>(seen.height()))));
    }

    template <typename Widget>
    void useMouseOn() {
        const QPointer<QWidget> widget = anyVisible<Widget>();
        if (!widget) {
            return;
        }
        // By the window, which outlives a widget that the first press replaces.
        const QPoint at = somewhereOn(*widget);
        const QPoint from = widget->mapTo(surface_, at);
        const QPoint to = widget->mapTo(surface_, somewhereOn(*widget));
        switch (below(8)) {
            case 0:
            case 1: WindowDriver::click(*surface_, from); break;
            case 2:
            case 3: WindowDriver::drag(*surface_, from, to); break;
            case 4: WindowDriver::scroll(*widget, at, static_cast<int>(below(9)) - 4); break;
            case 5: QTest::mouseDClick(surface_->windowHandle(), Qt::LeftButton, {}, from); break;
            case 6:
                WindowDriver::press(*surface_, from);
                WindowDriver::move(*surface_, to);
                pressKey();
                WindowDriver::release(*surface_, to);
                break;
            default: WindowDriver::move(*surface_, from);
        }
    }

    void clickButton() {
        if (const auto* button = anyVisible<QAbstractButton>()) {
            WindowDriver::click(*surface_, button->mapTo(surface_, somewhereOn(*button)));
        }
    }

    void chooseFromBox() {
        if (auto* box = anyVisible<QComboBox>()) {
            QTest::keyClick(box, below(2) == 0 ? Qt::Key_Down : Qt::Key_Up);
        }
    }

    void typeValue() {
        static const QStringList kValues{"0",    "1",     "2.5", "0,3", "-1",     "12",
                                         "1e-9", "1e308", "",    "x",   "x^2+y^2"};
        if (auto* box = anyVisible<QLineEdit>()) {
            box->setFocus(Qt::MouseFocusReason);
            QTest::keySequence(box, QKeySequence::SelectAll);
            QTest::keyClicks(box, pick(kValues));
            QTest::keyClick(box, pick(std::array{Qt::Key_Return, Qt::Key_Return, Qt::Key_Tab}));
        }
    }

    /// Into the equations or a caption.
    void typeText() {
        static const QStringList kEndings{" + 1", "*k", " - x", "/", "(", "^2", " + sin(t)", "#"};
        static const QStringList kTexts{"x' = a*x*(1 - x)", "x'' = -x - a*x'", "u' = 1/u", "x' = 0", ""};
        auto* editor = anyVisible<QPlainTextEdit>();
        if (editor == nullptr) {
            QTest::keySequence(window_.windowHandle(), Qt::CTRL | Qt::Key_E);
            return;
        }
        editor->setFocus();
        const std::size_t kind = below(8);
        if (kind == 0) {
            QTest::keySequence(editor, QKeySequence::SelectAll);
        }
        kind < 3 ? QTest::keyClick(editor, Qt::Key_Backspace) : QTest::keyClicks(editor, pick(kEndings));
        QTest::keyClicks(editor, kind == 0 ? pick(kTexts) : QString());
    }

    void pressKey() {
        static const std::vector<QKeySequence> keys{
            Qt::Key_Left,         Qt::Key_Right,      Qt::Key_Up,         Qt::Key_Down,
            Qt::Key_Tab,          Qt::Key_Delete,     Qt::Key_Escape,     Qt::Key_Space,
            Qt::Key_Home,         Qt::Key_PageDown,   Qt::Key_PageDown,   Qt::Key_PageUp,
            Qt::CTRL | Qt::Key_D, QKeySequence::Undo, QKeySequence::Undo, Qt::CTRL | Qt::Key_Y};
        QTest::keySequence(surface_->windowHandle(), pick(keys));
    }

    /// Any but those that end the program, or that start long work of their own.
    void chooseMenuItem() {
        static const QStringList kSpared{"Quit", "About",    "Library", "Export",
                                         "Copy", "Français", "Open",    "Manual"};
        QList<std::pair<QMenu*, QAction*>> items;
        for (QMenu* menu : window_.findChildren<QMenu*>()) {
            for (QAction* item : menu->actions()) {
                const auto names = [&](const QString& word) {
                    return item->text().remove('&').contains(word);
                };
                if (item->isEnabled() && !item->isSeparator() && std::ranges::none_of(kSpared, names)) {
                    items.emplace_back(menu, item);
                }
            }
        }
        const auto [menu, item] = pick(items);
        // Some menus make their items anew as they open.
        const qsizetype place = menu->actions().indexOf(item);
        menu->popup(window_.mapToGlobal(QPoint()));
        QTest::mouseClick(menu, Qt::LeftButton, {},
                          menu->actionGeometry(menu->actions().value(place)).center());
    }

    void bringSomethingNew() {
        static const QStringList kTables{
            "t;x;y\n0;1;2\n1;1,5;2,5\n2;1,2;3\n3;0,8;2", "1905 10\n1945 980\n1950 3010\n1970 6500",
            "t,who,n\n0,x,2\n0,y,5\n1,x,6\n2,y,3", "t\tN\n1\t98O\n2\t3,010", "words"};
        auto& files = *window_.findChild<FileCommands*>();
        switch (below(4)) {
            case 0: files.openLesson(pick(lessonIds())); break;
            case 1: files.openFile(":/models/" + pick(libraryIds()) + ".model"); break;
            default:
                QApplication::clipboard()->setText(pick(kTables));
                QTest::keySequence(window_.windowHandle(), QKeySequence::Paste);
        }
    }

    /// Fills in a dialog at random, unless it would touch files.
    void answerDialogs() {
        while (QWidget* popup = QApplication::activePopupWidget()) {
            popup->close();
        }
        const QList<QDialog*> found = window_.findChildren<QDialog*>();
        for (const QPointer<QDialog>& dialog : QList<QPointer<QDialog>>(found.begin(), found.end())) {
            if (auto* question = qobject_cast<QMessageBox*>(dialog);
                question && question->button(QMessageBox::Discard)) {
                question->button(QMessageBox::Discard)->click();
            }
            const bool spared =
                dialog && (dialog->inherits("QFileDialog") || dialog->inherits("phasescope::ExportDialog"));
            for (int i = 0; i < 4 && !spared && dialog && dialog->isVisible(); ++i) {
                surface_ = dialog;
                below(2) == 0 ? typeValue() : chooseFromBox();
                QApplication::processEvents();
            }
            if (dialog) {
                dialog->reject();
            }
        }
        // With no window manager, nothing else gives the focus back.
        window_.activateWindow();
        QApplication::processEvents();
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    MainWindow& window_;
    QWidget* surface_ = nullptr;  ///< the window, or the dialog above it
    std::mt19937 random_;
    QTimer menuWatch_;
};

class RandomUse : public testing::TestWithParam<unsigned> {};

TEST_P(RandomUse, UndoingEverythingRestoresTheFirstState) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.window().resize(1100, 720);
    driver.enter("Value of K", "5");  // a first step, from before any selection or change of tab
    const DocumentState first = openingState(driver.scenario().model);
    const Document& document = driver.window().document();
    // --gtest_repeat with --gtest_shuffle tries other seeds.
    const int shuffle = GTEST_FLAG_GET(shuffle) ? testing::UnitTest::GetInstance()->random_seed() : 0;
    Monkey monkey(driver, GetParam() + 10 * static_cast<unsigned>(shuffle));
    for (int i = 0; i < 1000; ++i) {
        monkey.act();
        if (driver.undoSteps() == 0) {
            driver.keys(Qt::CTRL | Qt::Key_Y);
        }
        if (i % 20 == 0) {
            const LoadedDocument saved = decodeDocument(encodeDocument(document.state()), "saved");
            ASSERT_TRUE(saved.state) << saved.error.toStdString();
            ASSERT_TRUE(sameContent(*saved.state, document.state())) << "after action " << i;
        }
    }
    EXPECT_GT(driver.undoSteps(), 100);
    for (int left = 2 * driver.undoSteps(); left > 0 && driver.undoSteps() > 0; --left) {
        driver.keys(QKeySequence::Undo);
    }
    EXPECT_EQ(encodeDocument(document.state()), encodeDocument(first));
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomUse, testing::Range(1U, 4U));

}  // namespace
}  // namespace phasescope
