#include "ui/window/focus_order.h"

#include <algorithm>

#include <QApplication>
#include <QLayout>
#include <QPainter>
#include <QPointer>
#include <QScrollArea>
#include <QSplitter>
#include <QTabBar>

#include "ui/panels/results/equilibria_list.h"
#include "ui/plots/pane.h"

namespace phasescope {
namespace {

/// Outlines a widget that has no look of its own for the focus, until it loses it.
class FocusRing : public QWidget {
public:
    explicit FocusRing(QWidget& target) : QWidget(&target) {
        setObjectName("focusRing");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        target.installEventFilter(this);
        follow();
        show();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::FocusOut || event->type() == QEvent::MouseButtonPress) {
            hide();
            deleteLater();
        } else if (event->type() == QEvent::Resize) {
            follow();
        }
        return false;
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter(this).fillRect(rect(), palette().highlight());
    }

private:
    void follow() {
        setGeometry(parentWidget()->rect());
        setMask(QRegion(rect()) - rect().adjusted(1, 1, -1, -1));
    }
};

void collectControls(QWidget& widget, std::vector<QWidget*>& controls);

void collectControls(const QLayout& layout, std::vector<QWidget*>& controls) {
    for (int i = 0; i < layout.count(); ++i) {
        QLayoutItem* item = layout.itemAt(i);
        if (item->widget() != nullptr) {
            collectControls(*item->widget(), controls);
        } else if (item->layout() != nullptr) {
            collectControls(*item->layout(), controls);
        }
    }
}

void collectControls(QWidget& widget, std::vector<QWidget*>& controls) {
    if (!widget.isVisible() || !widget.isEnabled() || widget.size().isEmpty()) {
        return;
    }
    if ((widget.focusPolicy() & Qt::TabFocus) != 0 && widget.focusProxy() == nullptr) {
        controls.push_back(&widget);
    }
    if (const auto* splitter = qobject_cast<QSplitter*>(&widget)) {
        for (int i = 0; i < splitter->count(); ++i) {
            collectControls(*splitter->widget(i), controls);
        }
    } else if (const auto* area = qobject_cast<QScrollArea*>(&widget)) {
        collectControls(*area->widget(), controls);
    } else if (widget.layout() != nullptr) {
        collectControls(*widget.layout(), controls);
    }
}

std::vector<QWidget*> controlsOf(QWidget& area) {
    std::vector<QWidget*> controls;
    collectControls(area, controls);
    return controls;
}

void giveFocus(QWidget& control, bool forward) {
    control.setFocus(forward ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    for (QWidget* outer = control.parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(outer)) {
            area->ensureWidgetVisible(&control, 0, 24);
        }
    }
    if (qobject_cast<Pane*>(&control) != nullptr || qobject_cast<EquilibriaList*>(&control) != nullptr ||
        qobject_cast<QTabBar*>(&control) != nullptr || qobject_cast<QScrollArea*>(&control) != nullptr) {
        new FocusRing(control);
    }
}

/// Returns the widget that had the focus. Losing it enters what was typed, which may replace other controls,
/// so they are listed only afterwards.
const QWidget* releaseFocus() {
    const QPointer<QWidget> focused = QApplication::focusWidget();
    if (focused) {
        focused->clearFocus();
        QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }
    return focused;
}

/// The one after that which is or holds `focused`, going round.
QWidget* widgetAfter(const QWidget* focused, std::vector<QWidget*> widgets, bool forward) {
    if (!forward) {
        std::ranges::reverse(widgets);
    }
    auto current = std::ranges::find(widgets, focused);
    if (current == widgets.end()) {
        current = std::ranges::find_if(
            widgets, [focused](const QWidget* each) { return each->isAncestorOf(focused); });
    }
    return widgets.end() - current > 1 ? *(current + 1) : widgets.empty() ? nullptr : widgets.front();
}

}  // namespace

void moveFocus(QWidget& area, bool forward) {
    const QWidget* focused = releaseFocus();
    if (QWidget* next = widgetAfter(focused, controlsOf(area), forward)) {
        giveFocus(*next, forward);
    }
}

void moveFocusToRegion(std::vector<QWidget*> regions, bool forward) {
    const QWidget* focused = releaseFocus();
    std::erase_if(regions, [](QWidget* region) { return controlsOf(*region).empty(); });
    if (QWidget* next = widgetAfter(focused, regions, forward)) {
        giveFocus(*controlsOf(*next).front(), forward);
    }
}

}  // namespace phasescope
