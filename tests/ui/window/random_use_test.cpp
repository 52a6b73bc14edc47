#include <algorithm>
#include <random>

#include <QDialog>
#include <QMenu>
#include <QTabBar>

#include "tests/ui/window_driver.h"
#include "ui/document/document_file.h"
#include "ui/window/file_commands.h"

namespace phasescope {
namespace {

/// Uses the window at random, without waiting for the worker.
class Monkey {
public:
    explicit Monkey(WindowDriver& driver) : driver_(driver) {}

    void act() {
        const std::size_t kind = below(20);
        if (kind < 8) {
            useMouseOn<Pane>();
        } else if (kind < 11) {
            useMouseOn<ParameterSlider>();
        } else if (kind < 12) {
            useMouseOn<QTabBar>();
        } else if (kind < 19) {
            triggerCommand();
        } else {
            const QStringList lessons = lessonIds();
            driver_.window().findChild<FileCommands*>()->openLesson(
                lessons[static_cast<qsizetype>(below(static_cast<std::size_t>(lessons.size())))]);
        }
        QApplication::processEvents();
        for (QDialog* dialog : driver_.window().findChildren<QDialog*>()) {
            dialog->reject();
        }
    }

private:
    std::size_t below(std::size_t count) { return random_() % count; }

    QPoint somewhereOn(const QWidget& widget) {
        return {static_cast<int>(below(static_cast<std::size_t>(widget.width()))),
                static_cast<int>(below(static_cast<std::size_t>(widget.height())))};
    }

    template <typename Widget>
    void useMouseOn() {
        QList<Widget*> widgets = driver_.window().findChildren<Widget*>();
        widgets.removeIf([](const Widget* widget) { return widget->visibleRegion().isEmpty(); });
        if (widgets.isEmpty()) {
            return;
        }
        Widget& widget = *widgets[static_cast<qsizetype>(below(static_cast<std::size_t>(widgets.size())))];
        const QPoint at = somewhereOn(widget);
        switch (below(4)) {
            case 0: WindowDriver::click(widget, at); break;
            case 1: WindowDriver::drag(widget, at, somewhereOn(widget)); break;
            case 2: WindowDriver::scroll(widget, at, static_cast<int>(below(9)) - 4); break;
            default: WindowDriver::move(widget, at);
        }
    }

    /// Any but those that end the program, or that start long work of their own.
    void triggerCommand() {
        static const QStringList kSpared{"Quit", "About", "Library",  "Export",
                                         "Copy", "Fill",  "Français", "Open"};
        QList<QAction*> actions;
        for (const QMenu* menu : driver_.window().findChildren<QMenu*>()) {
            actions << menu->actions();
        }
        QAction* action = actions[static_cast<qsizetype>(below(static_cast<std::size_t>(actions.size())))];
        if (std::ranges::none_of(kSpared, [text = action->text().remove('&')](const QString& word) {
                return text.contains(word);
            })) {
            action->trigger();
        }
    }

    WindowDriver& driver_;
    std::mt19937 random_{2026};
};

TEST(RandomUse, UndoingEverythingRestoresTheFirstState) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.enter("Value of K", "5");  // a first step, from before any selection or change of tab
    const DocumentState first = openingState(driver.scenario().model);
    Monkey monkey(driver);
    for (int i = 0; i < 1000; ++i) {
        monkey.act();
    }
    EXPECT_GT(driver.undoSteps(), 100);
    while (driver.undoSteps() > 0) {
        driver.keys(QKeySequence::Undo);
    }
    EXPECT_EQ(encodeDocument(driver.window().document().state()), encodeDocument(first));
}

}  // namespace
}  // namespace phasescope
