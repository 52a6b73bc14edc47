#include "ui/panels/controls/deferred.h"

#include <utility>

#include "ui/panels/controls/widgets.h"

namespace phasescope {

Deferred::Deferred(std::function<QWidget*()> build) : build_(std::move(build)) {
    column(this, 0);
    QWidget::setVisible(false);
}

void Deferred::setVisible(bool visible) {
    if (visible && build_) {
        layout()->addWidget(std::exchange(build_, nullptr)());
    }
    QWidget::setVisible(visible);
}

}  // namespace phasescope
