#include "ui/plots/plot_surface.h"

#include <utility>

#include "ui/plots/frame_decor.h"
#include "ui/plots/layers/labels.h"

namespace phasescope {

/// Gives one of our drawing functions a place among QCustomPlot's layers.
class PlotSurface::Drawing : public QCPLayerable {
public:
    using Function = void (PlotSurface::*)(QCPPainter&);

    Drawing(PlotSurface& surface, const QString& layer, Function function)
        : QCPLayerable(&surface, layer), surface_(surface), function_(function) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    void draw(QCPPainter* painter) override { (surface_.*function_)(*painter); }

private:
    PlotSurface& surface_;
    Function function_;
};

PlotSurface::PlotSurface(QWidget* parent) : QCustomPlot(parent) {
    layer("overlay")->setMode(QCPLayer::lmLogical);  // a second buffer would be as large as the pane
    setAttribute(Qt::WA_OpaquePaintEvent);
    new Drawing(*this, "grid", &PlotSurface::drawFrame);
    new Drawing(*this, "main", &PlotSurface::drawVectorChart);
    setPlottingHint(QCP::phCacheLabels, false);
    layOutAxes(size());
}

bool PlotSurface::present(const Chart& chart, SnapshotPtr snapshot, const Theme& theme, bool holdAxes) {
    const QString absence = chart.absence != nullptr ? chart.absence(*snapshot) : QString();
    Axes axes = absence.isEmpty() ? chart.axes(*snapshot, theme) : Axes{.visible = false};
    if (holdAxes && axes.elastic && axes_.elastic && axes.y.title == axes_.y.title &&
        axes.x.title == axes_.x.title && axes.right.has_value() == axes_.right.has_value()) {
        axes.x.range = axes_.x.range;
        axes.y.range = axes_.y.range;
        axes.right = axes_.right;
    }
    const bool changed = axes != axes_ || absence != absence_ || theme != theme_ || !snapshot_;
    chart_ = chart;
    snapshot_ = std::move(snapshot);
    theme_ = theme;
    absence_ = absence;
    axes_ = std::move(axes);
    if (changed) {
        layOutAxes(size());
    }
    return changed;
}

void PlotSurface::redraw(bool axesToo) {
    chartIsDrawn_ = false;
    if (axesToo) {
        replot(rpQueuedRefresh);
    } else {
        updateChartArea();
    }
}

void PlotSurface::updateChartArea() {
    update(chartArea());
}

void PlotSurface::paintFigure(QCPPainter& painter, QSize size) {
    layOutAxes(size);
    vector_ = true;
    toPainter(&painter, size.width(), size.height());
    vector_ = false;
}

PixelMap PlotSurface::map() const {
    // QCustomPlot puts the low end of the vertical axis on the last row of pixels, and draws through their
    // centres.
    return {QRectF(axisRect()->rect()).translated(vector_ ? QPointF(0, -1) : QPointF(0.5, -0.5)),
            axes_.x.range, axes_.y.range};
}

int PlotSurface::margin() const {
    return qRound(10 * theme_.scale);
}

QRect PlotSurface::chartArea() const {
    const int inside = margin() - 1;
    return axisRect()->rect().adjusted(-inside, -inside, inside, inside - 1);
}

void PlotSurface::styleAxis(QCPAxis& axis, const AxisTicks& ticks, const Range& range, bool shown) {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Tick& tick : ticks.ticks) {
        ticker->addTick(tick.value, tick.label);
    }
    axis.setTicker(ticker);
    axis.setRange(range.low - 1e-9 * range.width(), range.high + 1e-9 * range.width());
    axis.setVisible(shown);
    axis.grid()->setVisible(false);
    axis.setBasePen(Qt::NoPen);
    axis.setTickPen(QPen(theme_.softInk, theme_.scale));
    axis.setSubTicks(false);
    axis.setTickLength(0, qRound(5 * theme_.scale));
    axis.setTickLabelFont(proseFont(theme_.textSize));
    axis.setTickLabelColor(theme_.softInk);
    axis.setTickLabelPadding(qRound(0.25 * theme_.textSize));
    axis.setOffset(margin());
    axis.setPadding(qRound(axisTitleHeight(theme_)));
}

void PlotSurface::layOutAxes(QSize size) {
    const double text = theme_.textSize;
    const double upright = std::min(9.0, (size.height() - 5 * text) / (2.6 * text));
    bottom_ = ticksAcross(axes_.x, std::min(10.0, (size.width() - 5 * text) / (3.3 * text)),
                          size.width() - 7 * text, proseFont(text));
    left_ = ticksOf(axes_.y, upright);
    right_ = axes_.right ? ticksOf(*axes_.right, upright) : AxisTicks();
    styleAxis(*xAxis, bottom_, axes_.x.range, axes_.visible);
    styleAxis(*yAxis, left_, axes_.y.range, axes_.visible);
    styleAxis(*yAxis2, right_, axes_.right.value_or(Axis()).range, axes_.visible && axes_.right);

    const int left = axes_.visible ? qRound(axisTitleHeight(theme_) + 2.2 * text) + margin() : margin();
    const int top = std::max(margin(), qRound(0.7 * text)) +
                    qRound(legendHeight(axes_.legend, size.width() - left + margin(), theme_));
    axisRect()->setMinimumMargins({left, top, std::max(margin(), qRound(1.55 * text)), margin()});
    setBackground(theme_.paper);
}

void PlotSurface::drawFrame(QCPPainter& painter) {
    const QRectF whole = viewport();
    if (!absence_.isEmpty()) {
        paintNotice(painter, whole, absence_, theme_);
    }
    const QRectF frame = map().rect.adjusted(-margin(), -margin(), margin(), margin());
    const double legendLeft = std::min(frame.left(), axisTitleHeight(theme_) + 2.2 * theme_.textSize);
    paintLegend(painter, whole.adjusted(legendLeft, 0, 0, 0), axes_.legend, theme_);
    if (!axes_.visible) {
        return;
    }
    QPolygonF spines{frame.topLeft() + QPointF(0, margin()), frame.bottomLeft(), frame.bottomRight()};
    if (axes_.right) {
        spines << frame.topRight() + QPointF(0, margin());
    } else {
        spines.back().rx() -= margin();
    }
    painter.setPen(QPen(theme_.softInk, theme_.scale));
    painter.drawPolyline(spines);

    const double inset = axisTitleHeight(theme_) / 2;
    const double room = 2 * std::min(frame.center().y(), whole.height() - frame.center().y());
    paintAxisTitle(painter, bottom_.title + bottom_.unit, {frame.center().x(), whole.bottom() - inset}, 0,
                   frame.width(), theme_);
    paintAxisTitle(painter, left_.title + left_.unit, {inset, frame.center().y()}, -90, room, theme_);
    paintAxisTitle(painter, right_.title + right_.unit, {whole.right() - inset, frame.center().y()}, -90,
                   room, theme_);
}

void PlotSurface::rasterise(Rasteriser& rasteriser, const std::function<void(Canvas&)>& draw) {
    QPainter painter(&rasteriser.image());
    painter.translate(-rasteriser.area().topLeft());
    Canvas canvas(painter, &rasteriser, rasteriser.area(), map(), theme_);
    draw(canvas);
}

void PlotSurface::drawOn(Canvas& canvas) const {
    reserveAnnotations(canvas, snapshot_->scenario, chart_.kind);
    chart_.draw(canvas, *snapshot_, axes_);
    drawAnnotations(canvas, snapshot_->scenario, chart_.kind);
}

void PlotSurface::drawVectorChart(QCPPainter& painter) {
    if (vector_ && hasChart() && !axisRect()->rect().isEmpty()) {
        Canvas canvas(painter, nullptr, chartArea(), map(), theme_);
        drawOn(canvas);
        if (chart_.drawOverlay != nullptr) {
            chart_.drawOverlay(canvas, *snapshot_, axes_, overlay_);
        }
    }
}

void PlotSurface::resizeEvent(QResizeEvent* event) {
    chartIsDrawn_ = false;
    layOutAxes(size());
    QCustomPlot::resizeEvent(event);
}

void PlotSurface::paintEvent(QPaintEvent* event) {
    if (!qFuzzyCompare(bufferDevicePixelRatio(), devicePixelRatioF())) {  // it has moved to another screen
        setBufferDevicePixelRatio(devicePixelRatioF());
        redraw(true);
    }
    const bool charted = hasChart() && !axisRect()->rect().isEmpty();
    if (!charted || !chartArea().contains(event->rect())) {
        QCustomPlot::paintEvent(event);
    }
    if (!charted) {
        return;
    }
    if (!std::exchange(chartIsDrawn_, true)) {
        chartImage_.begin(chartArea(), bufferDevicePixelRatio(), theme_.paper);
        rasterise(chartImage_, [this](Canvas& canvas) { drawOn(canvas); });
    }
    const bool overlaid = overlay_ != Overlay() && chart_.drawOverlay != nullptr;
    if (overlaid) {
        overlayImage_.beginOver(chartImage_);
        rasterise(overlayImage_,
                  [this](Canvas& canvas) { chart_.drawOverlay(canvas, *snapshot_, axes_, overlay_); });
    }
    QPainter(this).drawImage(chartArea(), (overlaid ? overlayImage_ : chartImage_).image());
}

}  // namespace phasescope
