#pragma once

#include <QTest>

#include "tests/ui/says.h"
#include "ui/panels/sliders/parameter_slider.h"
#include "ui/plots/pane.h"
#include "ui/window/main_window.h"

namespace phasescope {

inline bool isWhollySeen(const QWidget& widget) {
    return widget.isVisible() && widget.visibleRegion().boundingRect() == widget.rect();
}

/// By its object name or its accessible name. Throws if no such widget is on the screen.
template <typename Widget>
Widget& findVisible(const QWidget& parent, const QString& name) {
    for (Widget* widget : parent.findChildren<Widget*>()) {
        if (widget->isVisible() &&
            (name.isEmpty() || widget->objectName() == name || widget->accessibleName() == name)) {
            return *widget;
        }
    }
    throw std::runtime_error("no visible widget " + name.toStdString());
}

/// A real window, worked with mouse and key events as a user would.
class WindowDriver {
public:
    /// A library id, the path of a document, or the text of a model.
    explicit WindowDriver(const std::string& model);

    MainWindow& window() { return window_; }
    const Scenario& scenario() const { return window_.document().scenario(); }
    int undoSteps() const { return window_.document().history().index(); }

    /// Waits until the worker has nothing more to add.
    const Snapshot& settle();
    /// Waits until a lesson has reached its step.
    void awaitGlide();
    void resize(int width, int height);
    /// Puts a state on the screen at once, to set the scene for the next trial.
    void restore(const DocumentState& state);

    template <typename Widget>
    Widget& find(const QString& name = {}) {
        QApplication::processEvents();
        return findVisible<Widget>(window_, name);
    }

    Pane& pane(ChartKind kind = ChartKind::Portrait);
    QPoint pixel(double x, double y, ChartKind kind = ChartKind::Portrait);
    /// The text of a TextView.
    QString text(const QString& name);

    static void press(QWidget& widget, QPoint at);
    static void move(QWidget& widget, QPoint to);
    static void release(QWidget& widget, QPoint at);
    static void drag(QWidget& widget, QPoint from, QPoint to);
    static void click(QWidget& widget, QPoint at);
    static void scroll(QWidget& widget, QPoint at, int notches);

    /// Replaces the text of a box and presses Enter.
    void enter(const QString& box, const QString& text);
    /// Replaces the model's text in the editor, key by key.
    void typeModel(const QString& text);
    void keys(const QKeySequence& sequence);
    /// Opens the menu that has the item, and clicks it.
    void chooseMenuItem(const QString& text);
    /// By its accessible name or its text.
    void clickButton(const QString& name);
    void clickTab(const QString& title);

private:
    MainWindow window_;
};

}  // namespace phasescope
