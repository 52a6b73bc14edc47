#include "ui/export/figure.h"

#include <algorithm>

#include "ui/plots/figure_painter.h"
#include "ui/typeset/math_layout.h"

namespace phasescope {
namespace {

QSize paneGrid(std::size_t panes) {
    const auto count = static_cast<int>(panes);
    return count <= 3 ? QSize(std::max(1, count), 1) : QSize(2, (count + 1) / 2);
}

/// Type and lines shrink with a small pane, down to what print still shows well.
Theme themeFor(QSizeF pane) {
    Theme theme;
    const double side = std::min(pane.width(), pane.height());
    theme.scale = std::clamp(side / 600, 0.6, 3.0);
    theme.textSize = std::clamp(side / 38, 11.0, 48.0);
    return theme;
}

}  // namespace

QSizeF usualFigureSize(std::size_t panes) {
    const QSize grid = paneGrid(panes);
    return panes <= 1 ? Figure().size : QSizeF(520 * grid.width(), 450 * grid.height());
}

void wantResultsFor(const Figure& figure, Scenario& scenario) {
    wantResultsFor(figure.panes, scenario);
}

void paintFigure(QPaintDevice& device, double scale, const Figure& figure, const SnapshotPtr& snapshot) {
    const QSize grid = paneGrid(figure.panes.size());
    const Theme theme = themeFor({figure.size.width() / grid.width(), figure.size.height() / grid.height()});
    FigurePainter painter(device);
    painter.painter().scale(scale, scale);
    painter.painter().fillRect(QRectF({}, figure.size + QSizeF(1, 1)), theme.paper);

    const double margin = 0.4 * theme.textSize;
    QRectF room = QRectF({}, figure.size).adjusted(margin, margin, -margin, -margin);
    if (!figure.title.isEmpty()) {
        const MathBox title = typesetParagraph(figure.title, 1.15 * theme.textSize, room.width());
        title.paint(painter.painter(),
                    {room.center().x() - title.width() / 2, room.top() + margin + title.ascent()}, theme.ink);
        room.setTop(room.top() + title.height() + 2 * margin);
    }
    const QSizeF cell(room.width() / grid.width(), room.height() / grid.height());
    int place = 0;
    for (const ChartKind kind : figure.panes) {
        const int row = place / grid.width();
        const QPointF corner =
            room.topLeft() + QPointF(place % grid.width() * cell.width(), row * cell.height());
        painter.drawChart(chartFor(kind, snapshot->scenario), snapshot, theme, QRectF(corner, cell).toRect());
        ++place;
    }
}

}  // namespace phasescope
