#include "tests/ui/window_driver.h"

#include <QAbstractButton>
#include <QLineEdit>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QTabBar>

#include "ui/document/files/document_file.h"
#include "ui/document/files/model_sources.h"
#include "ui/panels/controls/typeset_view.h"
#include "ui/window/chart_area.h"

namespace phasescope {
namespace {

constexpr int kPatience = 120'000;  // milliseconds: only a hang takes this long

DocumentState stateOfModel(const std::string& model) {
    if (const QString path = QString::fromStdString(model); isDocumentPath(path)) {
        return loadDocument(path).state.value();
    }
    const ReadResult read = readEditorText(libraryText(QString::fromStdString(model)).value_or(model));
    if (!read.model) {
        throw std::runtime_error("cannot read " + model);
    }
    return openingState(read.model);
}

/// Through the window, so that Qt finds the widget and tracks the buttons as it does for a real mouse.
void mouseAction(QTest::MouseAction action, QWidget& widget, QPoint at) {
    QTest::mouseEvent(action, widget.window()->windowHandle(),
                      action == QTest::MouseMove ? Qt::NoButton : Qt::LeftButton, {},
                      widget.mapTo(widget.window(), at));
}

}  // namespace

WindowDriver::WindowDriver(const std::string& model) : window_(stateOfModel(model)) {
    window_.resize(1600, 950);
    window_.show();
    window_.activateWindow();
    EXPECT_TRUE(QTest::qWaitForWindowActive(&window_));
    settle();
}

const Snapshot& WindowDriver::settle() {
    if (!QTest::qWaitFor([this] { return window_.results().isSettled(); }, kPatience)) {
        throw std::runtime_error("the worker never came to rest");
    }
    QApplication::processEvents();
    return *window_.results().snapshot();
}

void WindowDriver::awaitGlide() {
    EXPECT_TRUE(QTest::qWaitFor([this] { return !window_.document().inGesture(); }, kPatience));
    settle();
}

void WindowDriver::resize(int width, int height) {
    QApplication::processEvents();
    window_.resize(width, height);
    settle();
    QApplication::processEvents();
}

void WindowDriver::restore(const DocumentState& state) {
    window_.document().endGesture();
    window_.document().adjust([&](DocumentState& current) { current = state; });
    settle();
}

Pane& WindowDriver::pane(ChartKind kind) {
    return find<ChartArea>().pane(kind);
}

QPoint WindowDriver::pixel(double x, double y, ChartKind kind) {
    return pane(kind).map().toPixel(x, y).toPoint();
}

QString WindowDriver::text(const QString& name) {
    return find<TextView>(name).text();
}

void WindowDriver::press(QWidget& widget, QPoint at) {
    move(widget, at);
    mouseAction(QTest::MousePress, widget, at);
}

void WindowDriver::move(QWidget& widget, QPoint to) {
    mouseAction(QTest::MouseMove, widget, to);
}

void WindowDriver::release(QWidget& widget, QPoint at) {
    mouseAction(QTest::MouseRelease, widget, at);
}

void WindowDriver::drag(QWidget& widget, QPoint from, QPoint to) {
    press(widget, from);
    for (int step = 1; step <= 5; ++step) {
        move(widget, from + (to - from) * step / 5);
    }
    release(widget, to);
}

void WindowDriver::click(QWidget& widget, QPoint at) {
    press(widget, at);
    release(widget, at);
}

void WindowDriver::scroll(QWidget& widget, QPoint at, int notches) {
    QWheelEvent event(at, widget.mapToGlobal(at), {}, {0, 120 * notches}, Qt::NoButton, {}, Qt::NoScrollPhase,
                      false);
    QApplication::sendEvent(&widget, &event);
}

void WindowDriver::enter(const QString& box, const QString& text) {
    auto& edit = find<QLineEdit>(box);
    edit.setFocus();
    QTest::keySequence(&edit, QKeySequence::SelectAll);
    QTest::keyClicks(&edit, text);
    QTest::keyClick(&edit, Qt::Key_Return);
}

void WindowDriver::typeModel(const QString& text) {
    auto& editor = find<QPlainTextEdit>();
    QTest::keySequence(&editor, QKeySequence::SelectAll);
    for (const QString& line : text.split('\n')) {
        QTest::keyClicks(&editor, line);
        QTest::keyClick(&editor, Qt::Key_Return);
    }
    EXPECT_TRUE(QTest::qWaitFor(
        [&] { return window_.document().state().text == (text + '\n').toStdString(); }, kPatience));
}

void WindowDriver::keys(const QKeySequence& sequence) {
    window_.activateWindow();  // with no window manager, a closed menu stays the active window
    EXPECT_TRUE(QTest::qWaitFor([this] { return QApplication::activeWindow() == &window_; }, kPatience));
    QTest::keySequence(window_.windowHandle(), sequence);
    QApplication::processEvents();
}

void WindowDriver::chooseMenuItem(const QString& text) {
    for (QMenu* menu : window_.findChildren<QMenu*>()) {
        for (QAction* item : menu->actions()) {
            if (item->text().remove('&') == text && item->isEnabled()) {
                menu->popup(window_.mapToGlobal(QPoint()));
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(item).center());
                QApplication::processEvents();
                return;
            }
        }
    }
    throw std::runtime_error("no enabled menu item " + text.toStdString());
}

void WindowDriver::clickButton(const QString& name) {
    QApplication::processEvents();
    for (QAbstractButton* button : window_.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && (button->accessibleName() == name || button->text().remove('&') == name)) {
            click(*button, {std::min(8, button->width() / 2), button->height() / 2});
            QApplication::processEvents();
            return;
        }
    }
    throw std::runtime_error("no visible button " + name.toStdString());
}

void WindowDriver::clickTab(const QString& title) {
    for (QTabBar* bar : window_.findChildren<QTabBar*>()) {
        for (int i = 0; i < bar->count(); ++i) {
            if (bar->tabText(i) == title) {
                click(*bar, bar->tabRect(i).center());
                return;
            }
        }
    }
    throw std::runtime_error("no tab " + title.toStdString());
}

}  // namespace phasescope
