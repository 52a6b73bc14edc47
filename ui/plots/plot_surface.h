#pragma once

#include <qcustomplot.h>

#include "ui/plots/axis_ticks.h"
#include "ui/plots/chart_image.h"

namespace phasescope {

/// QCustomPlot with a chart in it. It keeps the axes and their text in its buffer, and the chart is an opaque
/// image over them, so that a frame of a drag redraws only that. This header is slow to compile: use Pane or
/// FigurePainter.
class PlotSurface : public QCustomPlot {
public:
    explicit PlotSurface(QWidget* parent = nullptr);

    /// With `holdAxes`, elastic axes keep their ranges. Returns whether the axes must be drawn again.
    bool present(const Chart& chart, SnapshotPtr snapshot, const Theme& theme, bool holdAxes);
    /// For the time before the first chart.
    void showNotice(const QString& notice, const Theme& theme);
    void setOverlay(const Overlay& overlay) { overlay_ = overlay; }

    /// With `ahead`, the chart may be drawn on another thread, which the next paint waits for.
    void redraw(bool axesToo, bool ahead = false);
    void updateChartArea();
    /// Through the vector path, the overlay included.
    void paintFigure(QCPPainter& painter, QSize size);

    bool hasChart() const { return content_.snapshot && absence_.isEmpty(); }
    PixelMap map() const;
    const Axes& axes() const { return content_.axes; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    class Drawing;

    void layOutAxes(QSize size);
    void styleAxis(QCPAxis& axis, const AxisTicks& ticks, const Range& range, bool shown);
    int margin() const;
    QRect chartArea() const;
    ChartPlace place() const { return {chartArea(), map(), bufferDevicePixelRatio()}; }
    bool isCharted() const { return hasChart() && !axisRect()->rect().isEmpty(); }
    void drawFrame(QCPPainter& painter);
    void drawVectorChart(QCPPainter& painter);

    ChartContent content_;
    Overlay overlay_;
    QString absence_;
    AxisTicks bottom_;
    AxisTicks left_;
    AxisTicks right_;
    ChartImage image_;
    bool vector_ = false;
};

}  // namespace phasescope
