#pragma once

#include <QWidget>

#include "ui/plots/chart_frame.h"
#include "ui/plots/chart_image.h"

namespace phasescope {

/// Paints a chart in its frame. The chart is an opaque image, so that a frame of a drag repaints only that.
class PlotSurface : public QWidget {
public:
    /// With `drawsAhead`, charts are drawn on another thread, which the next paint waits for.
    PlotSurface(const Theme& theme, bool drawsAhead, QWidget* parent);

    void present(ChartContent content);
    void setOverlay(const Overlay& overlay);

    const ChartContent& content() const { return content_; }
    PixelMap map() const { return frame_.map(); }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// Empty if there is no chart.
    QRect chartArea() const { return content_.hasChart() ? frame_.chartArea() : QRect(); }
    ChartPlace place() const { return {chartArea(), map(), devicePixelRatioF()}; }

    ChartContent content_;
    Overlay overlay_;
    ChartFrame frame_{ChartFrame::Device::Pixels};
    ChartImage image_;
    bool drawsAhead_;
};

}  // namespace phasescope
