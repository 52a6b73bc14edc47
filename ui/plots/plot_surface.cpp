#include "ui/plots/plot_surface.h"

#include <utility>

#include "ui/plots/frame_decor.h"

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
    new Drawing(*this, "grid", &PlotSurface::drawFrame);
    new Drawing(*this, "main", &PlotSurface::drawVectorChart);
    setPlottingHint(QCP::phCacheLabels, false);
    layOutAxes(size());
}

bool PlotSurface::present(const Chart& chart, SnapshotPtr snapshot, const Theme& theme, bool holdAxes) {
    const QString absence = chart.absence != nullptr ? chart.absence(*snapshot) : QString();
    Axes axes = absence.isEmpty() ? chart.axes(*snapshot, theme) : Axes{.visible = false};
    if (holdAxes && axes.elastic && content_.axes.elastic && axes.y.title == content_.axes.y.title &&
        axes.x.title == content_.axes.x.title && axes.right.has_value() == content_.axes.right.has_value()) {
        axes.x.range = content_.axes.x.range;
        axes.y.range = content_.axes.y.range;
        axes.right = content_.axes.right;
    }
    const bool changed =
        axes != content_.axes || absence != absence_ || theme != content_.theme || !content_.snapshot;
    content_ = {chart, std::move(snapshot), std::move(axes), theme};
    absence_ = absence;
    if (changed) {
        layOutAxes(size());
    }
    return changed;
}

void PlotSurface::showNotice(const QString& notice, const Theme& theme) {
    absence_ = notice;
    content_.theme = theme;
    layOutAxes(size());
    redraw(true);
}

void PlotSurface::redraw(bool axesToo, bool ahead) {
    image_.invalidate();
    if (axesToo) {
        replot(rpQueuedRefresh);
    }
    if (ahead && isCharted()) {
        image_.drawAhead(content_, place());
    }
    updateChartArea();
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
            content_.axes.x.range, content_.axes.y.range};
}

int PlotSurface::margin() const {
    return qRound(10 * content_.theme.scale);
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
    axis.setTickPen(QPen(content_.theme.softInk, content_.theme.scale));
    axis.setSubTicks(false);
    axis.setTickLength(0, qRound(5 * content_.theme.scale));
    axis.setTickLabelFont(proseFont(content_.theme.textSize));
    axis.setTickLabelColor(content_.theme.softInk);
    axis.setTickLabelPadding(qRound(0.25 * content_.theme.textSize));
    axis.setOffset(margin());
    axis.setPadding(qRound(axisTitleHeight(content_.theme)));
}

void PlotSurface::layOutAxes(QSize size) {
    const double text = content_.theme.textSize;
    const double upright = std::min(9.0, (size.height() - 5 * text) / (2.6 * text));
    bottom_ = ticksAcross(content_.axes.x, std::min(10.0, (size.width() - 5 * text) / (3.3 * text)),
                          size.width() - 7 * text, proseFont(text));
    left_ = ticksOf(content_.axes.y, upright);
    right_ = content_.axes.right ? ticksOf(*content_.axes.right, upright) : AxisTicks();
    styleAxis(*xAxis, bottom_, content_.axes.x.range, content_.axes.visible);
    styleAxis(*yAxis, left_, content_.axes.y.range, content_.axes.visible);
    styleAxis(*yAxis2, right_, content_.axes.right.value_or(Axis()).range,
              content_.axes.visible && content_.axes.right);

    const int left =
        content_.axes.visible ? qRound(axisTitleHeight(content_.theme) + 2.2 * text) + margin() : margin();
    const int top =
        std::max(margin(), qRound(0.7 * text)) +
        qRound(legendHeight(content_.axes.legend, size.width() - left + margin(), content_.theme));
    axisRect()->setMinimumMargins({left, top, std::max(margin(), qRound(1.55 * text)), margin()});
    setBackground(content_.theme.paper);
}

void PlotSurface::drawFrame(QCPPainter& painter) {
    const QRectF whole = viewport();
    if (!absence_.isEmpty()) {
        paintNotice(painter, whole, absence_, content_.theme);
    }
    const QRectF frame = map().rect.adjusted(-margin(), -margin(), margin(), margin());
    const double legendLeft =
        std::min(frame.left(), axisTitleHeight(content_.theme) + 2.2 * content_.theme.textSize);
    paintLegend(painter, whole.adjusted(legendLeft, 0, 0, 0), content_.axes.legend, content_.theme);
    if (!content_.axes.visible) {
        return;
    }
    QPolygonF spines{frame.topLeft() + QPointF(0, margin()), frame.bottomLeft(), frame.bottomRight()};
    if (content_.axes.right) {
        spines << frame.topRight() + QPointF(0, margin());
    } else {
        spines.back().rx() -= margin();
    }
    painter.setPen(QPen(content_.theme.softInk, content_.theme.scale));
    painter.drawPolyline(spines);

    const double inset = axisTitleHeight(content_.theme) / 2;
    const double room = 2 * std::min(frame.center().y(), whole.height() - frame.center().y());
    paintAxisTitle(painter, bottom_.title + bottom_.unit, {frame.center().x(), whole.bottom() - inset}, 0,
                   frame.width(), content_.theme);
    paintAxisTitle(painter, left_.title + left_.unit, {inset, frame.center().y()}, -90, room, content_.theme);
    paintAxisTitle(painter, right_.title + right_.unit, {whole.right() - inset, frame.center().y()}, -90,
                   room, content_.theme);
}

void PlotSurface::drawVectorChart(QCPPainter& painter) {
    if (vector_ && isCharted()) {
        Canvas canvas(painter, nullptr, chartArea(), map(), content_.theme);
        content_.draw(canvas);
        content_.drawOverlay(canvas, overlay_);
    }
}

void PlotSurface::resizeEvent(QResizeEvent* event) {
    image_.invalidate();
    layOutAxes(size());
    QCustomPlot::resizeEvent(event);
}

void PlotSurface::paintEvent(QPaintEvent* event) {
    if (!qFuzzyCompare(bufferDevicePixelRatio(), devicePixelRatioF())) {  // it has moved to another screen
        setBufferDevicePixelRatio(devicePixelRatioF());
        redraw(true);
    }
    if (!isCharted() || !chartArea().contains(event->rect())) {
        QCustomPlot::paintEvent(event);
    }
    if (isCharted()) {
        QPainter(this).drawImage(chartArea(), image_.finish(content_, place(), overlay_));
    }
}

}  // namespace phasescope
