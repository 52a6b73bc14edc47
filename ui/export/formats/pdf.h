#pragma once

#include <functional>

#include <QPageSize>
#include <QPagedPaintDevice>

#include "ui/plots/figure_painter.h"

namespace phasescope {

/// `paint` works in the pixels of a Figure. The result holds no date, so the same painting gives the same
/// bytes.
QByteArray makePdf(const QString& title, const QPageSize& page,
                   const std::function<void(FigurePainter&, QPagedPaintDevice&)>& paint);

}  // namespace phasescope
