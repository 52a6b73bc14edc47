#include "ui/window/tool_bar.h"

#include <numeric>
#include <utility>

#include <QLayout>

namespace phasescope {

ToolBar::ToolBar(const std::vector<QList<QAction*>>& groups, QList<QAction*> dispensable, QWidget* parent)
    : QToolBar(tr("Toolbar"), parent), dispensable_(std::move(dispensable)) {
    setMovable(false);
    setToolButtonStyle(Qt::ToolButtonTextOnly);
    toggleViewAction()->setVisible(false);
    for (const QList<QAction*>& group : groups) {
        if (!actions().isEmpty()) {
            addSeparator();
        }
        addActions(group);
    }
    all_ = actions();
}

void ToolBar::resizeEvent(QResizeEvent* /*event*/) {
    if (leftOut_ == 0) {
        widths_.clear();
        for (QAction* action : std::as_const(dispensable_)) {
            widths_.push_back(widgetForAction(action)->sizeHint().width() + layout()->spacing());
        }
        leastWidth_ = sizeHint().width() - std::reduce(widths_.begin(), widths_.end());
    }
    qsizetype count = 0;
    while (count < dispensable_.size() &&
           std::reduce(widths_.begin() + count, widths_.end(), leastWidth_) > width()) {
        ++count;
    }
    if (std::exchange(leftOut_, count) != count) {
        clear();
        for (QAction* action : std::as_const(all_)) {
            if (!dispensable_.first(count).contains(action)) {
                addAction(action);
            }
        }
    }
}

}  // namespace phasescope
