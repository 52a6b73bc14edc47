#pragma once

#include <QScreen>
#include <QWidget>

namespace phasescope {

/// What the screen holds of a widget. QWidget::grab() would paint it afresh, and so hide a missing update.
inline QImage onScreen(const QWidget& widget) {
    const QPoint corner = widget.mapTo(widget.window(), QPoint());
    return widget.screen()
        ->grabWindow(widget.window()->winId(), corner.x(), corner.y(), widget.width(), widget.height())
        .toImage()
        .convertToFormat(QImage::Format_RGB32);
}

}  // namespace phasescope
