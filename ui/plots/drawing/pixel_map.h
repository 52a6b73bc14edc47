#pragma once

#include <QPointF>
#include <QRectF>

#include "core/model/box.h"

namespace phasescope {

/// Between the values on a pair of axes and the pixels of a pane.
struct PixelMap {
    QRectF rect;  ///< where the ranges lie
    Range x;
    Range y;

    double pixelX(double value) const { return rect.left() + (value - x.low) / x.width() * rect.width(); }
    double pixelY(double value) const { return rect.bottom() - (value - y.low) / y.width() * rect.height(); }
    double valueX(double pixel) const { return x.low + (pixel - rect.left()) / rect.width() * x.width(); }
    double valueY(double pixel) const { return y.low + (rect.bottom() - pixel) / rect.height() * y.width(); }

    QPointF toPixel(double valueX, double valueY) const { return {pixelX(valueX), pixelY(valueY)}; }

    /// A velocity or a displacement, in pixels.
    QPointF toPixelVector(double dx, double dy) const {
        return {dx / x.width() * rect.width(), -dy / y.width() * rect.height()};
    }
};

}  // namespace phasescope
