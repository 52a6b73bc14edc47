#pragma once

#include "ui/plots/chart.h"

namespace phasescope {

/// Where one of the user's labels is drawn.
QRectF annotationRect(const PixelMap& map, const Theme& theme, const Annotation& annotation);

/// Before the chart, so that its own labels keep clear of the user's.
void reserveAnnotations(Canvas& canvas, const Scenario& scenario, ChartKind chart);
void drawAnnotations(Canvas& canvas, const Scenario& scenario, ChartKind chart);

}  // namespace phasescope
