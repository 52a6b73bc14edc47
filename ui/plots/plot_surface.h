#pragma once

#include <qcustomplot.h>

#include "ui/plots/axis_ticks.h"
#include "ui/plots/drawing/rasteriser.h"

namespace phasescope {

/// QCustomPlot with a chart in it. It keeps the axes and their text in its buffer, and the chart is an opaque
/// image over them, so that a frame of a drag redraws only that. This header is slow to compile: use Pane or
/// FigurePainter.
class PlotSurface : public QCustomPlot {
public:
    explicit PlotSurface(QWidget* parent = nullptr);

    /// With `holdAxes`, elastic axes keep their ranges. Returns whether the axes must be drawn again.
    bool present(const Chart& chart, SnapshotPtr snapshot, const Theme& theme, bool holdAxes);
    void setOverlay(const Overlay& overlay) { overlay_ = overlay; }

    void redraw(bool axesToo);
    void updateChartArea();
    /// Through the vector path, the overlay included.
    void paintFigure(QCPPainter& painter, QSize size);

    bool hasChart() const { return snapshot_ && absence_.isEmpty(); }
    PixelMap map() const;
    const Axes& axes() const { return axes_; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    class Drawing;

    void layOutAxes(QSize size);
    void styleAxis(QCPAxis& axis, const AxisTicks& ticks, const Range& range, bool shown);
    int margin() const;
    QRect chartArea() const;
    void drawFrame(QCPPainter& painter);
    void drawOn(Canvas& canvas) const;
    void drawVectorChart(QCPPainter& painter);
    void rasterise(Rasteriser& rasteriser, const std::function<void(Canvas&)>& draw);

    Chart chart_;
    SnapshotPtr snapshot_;
    Theme theme_;
    Overlay overlay_;
    QString absence_;
    Axes axes_{.visible = false};
    AxisTicks bottom_;
    AxisTicks left_;
    AxisTicks right_;
    Rasteriser chartImage_;
    Rasteriser overlayImage_;
    bool chartIsDrawn_ = false;
    bool vector_ = false;
};

}  // namespace phasescope
