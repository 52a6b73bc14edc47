#include "ui/window/status_line.h"

#include "ui/panels/controls/widgets.h"

namespace phasescope {

StatusLine::StatusLine(const Theme& theme, QWidget* parent)
    : QWidget(parent),
      hint_(new TextView(0.87 * theme.textSize, theme.softInk)),
      readout_(new TextView(0.87 * theme.textSize, theme.softInk)) {
    // A fixed size keeps each move of the mouse from laying out the window again.
    const int height = qRound(1.5 * theme.textSize);
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    hint_->setFixedHeight(height);
    readout_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    readout_->setFixedSize(qRound(26 * theme.textSize), height);
    readout_->alignRight();
    readout_->setObjectName("readout");
    QHBoxLayout* layout = row(this, 12);
    layout->setContentsMargins(10, 0, 10, 0);
    layout->addWidget(hint_, 1);
    layout->addWidget(readout_);
    showPointing({});
}

void StatusLine::showPointing(const Pointing& pointing) {
    hint_->setText(
        pointing.hint.isEmpty()
            ? tr("Click to start an orbit  ·  drag its dot to move it  ·  drag to pan  ·  scroll to zoom")
            : pointing.hint);
    readout_->setText(pointing.readout);
}

}  // namespace phasescope
