#pragma once

#include "ui/plots/chart.h"
#include "ui/plots/projector.h"

namespace phasescope {

/// Labels of lines, gathered as the lines are drawn and written once everything else is.
class PendingLabels {
public:
    void add(const QString& text, std::vector<LabelSpot> spots, const QColor& colour) {
        labels_.push_back({text, std::move(spots), colour});
    }
    void write(Canvas& canvas) const;

private:
    struct Label {
        QString text;
        std::vector<LabelSpot> spots;
        QColor colour;
    };
    std::vector<Label> labels_;
};

/// A line across the chart, where one of its axes has `value`.
QPolygonF levelLine(const PixelMap& map, Qt::Orientation axis, double value);

/// The model's overlays on the plane.
void drawOverlays(Canvas& canvas, const Snapshot& snapshot, PendingLabels& labels);

/// Its overlays of this one variable, and the variable's mean, on a chart that has it along `axis`.
void drawLevels(Canvas& canvas, const PixelMap& map, const Snapshot& snapshot, std::size_t variable,
                Qt::Orientation axis, PendingLabels& labels);
void drawMean(Canvas& canvas, const PixelMap& map, const Snapshot& snapshot, std::size_t variable,
              Qt::Orientation axis);
std::vector<LegendEntry> meanLegend(const Snapshot& snapshot, const Theme& theme);

/// A, B and C on the axes.
void drawKolmogorovMarks(Canvas& canvas, const Snapshot& snapshot, const Projector& project,
                         PendingLabels& labels);

}  // namespace phasescope
