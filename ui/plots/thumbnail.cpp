#include "ui/plots/thumbnail.h"

#include <QPainter>

#include "ui/plots/chart_kind.h"
#include "ui/plots/drawing/rasteriser.h"

namespace phasescope {

Scenario thumbnailScenario(Scenario scenario) {
    scenario.layers = {.field = false, .overlays = false, .space = scenario.layers.space};
    scenario.pinned = nullptr;
    return scenario;
}

QImage drawThumbnail(const Snapshot& snapshot, QSize size, double pixelRatio, Theme theme) {
    theme.scale *= 0.5;
    theme.marksSelection = false;
    const Chart chart = chartFor(snapshot.model().dimension() == 1 ? ChartKind::Time : ChartKind::Portrait,
                                 snapshot.scenario);
    const Axes axes = chart.axes(snapshot, theme);
    const QRect area({}, size);
    Rasteriser rasteriser;
    rasteriser.begin(area, pixelRatio, theme.paper);
    QPainter painter(&rasteriser.image());
    Canvas canvas(painter, &rasteriser, area, {area.adjusted(6, 6, -6, -6), axes.x.range, axes.y.range},
                  theme);
    canvas.omitLabels();
    chart.draw(canvas, snapshot, axes);
    painter.setPen(theme.faintInk);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(QRectF(area).adjusted(0.5, 0.5, -0.5, -0.5));
    painter.end();
    return rasteriser.image();
}

}  // namespace phasescope
