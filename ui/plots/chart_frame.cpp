#include "ui/plots/chart_frame.h"

#include <qcustomplot.h>

#include "ui/plots/frame_decor.h"

namespace phasescope {

class ChartFrame::Plot : public QCustomPlot {
public:
    Plot() {
        setViewport(kNowhere);
        setBackground(Qt::NoBrush);
        setPlottingHint(QCP::phCacheLabels, false);
    }

    /// The rectangle inside the axes.
    QRect layOutAt(QSize size) {
        setViewport({QPoint(), size});
        updateLayout();
        const QRect inside = axisRect()->rect();
        setViewport(kNowhere);
        return inside;
    }

private:
    /// QCustomPlot replots itself once, unasked, into buffers as large as its viewport.
    static constexpr QRect kNowhere{0, 0, 1, 1};
};

ChartFrame::ChartFrame(Device device) : device_(device), plot_(std::make_unique<Plot>()) {}

ChartFrame::~ChartFrame() = default;

PixelMap ChartFrame::map() const {
    // QCustomPlot puts the low end of the vertical axis on the last row of pixels.
    return {QRectF(inside_).translated(device_ == Device::Vectors ? QPointF(0, -1) : QPointF(0.5, -0.5)),
            axes_.x.range, axes_.y.range};
}

QRect ChartFrame::chartArea() const {
    const int around = margin() - 1;
    return inside_.isEmpty() ? QRect() : inside_.adjusted(-around, -around, around, around - 1);
}

void ChartFrame::styleAxis(QCPAxis& axis, const AxisTicks& ticks, const Range& range, bool shown) const {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Tick& tick : ticks.ticks) {
        ticker->addTick(tick.value, tick.label);
    }
    axis.setTicker(ticker);
    // A little wider, to keep the ticks at its ends; unevenly, so that none lies on a tie in rounding.
    axis.setRange(range.low - 1.7e-9 * range.width(), range.high + 1e-9 * range.width());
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

void ChartFrame::layOut(const ChartContent& content, QSize size) {
    axes_ = content.axes;
    theme_ = content.theme;
    absence_ = content.absence;
    size_ = size;

    const double text = theme_.textSize;
    const double upright = std::min(9.0, (size.height() - 5 * text) / (2.6 * text));
    bottom_ = ticksAcross(axes_.x, std::min(10.0, (size.width() - 5 * text) / (3.3 * text)),
                          size.width() - 7 * text, proseFont(text));
    left_ = ticksOf(axes_.y, upright);
    right_ = axes_.right ? ticksOf(*axes_.right, upright) : AxisTicks();
    styleAxis(*plot_->xAxis, bottom_, axes_.x.range, axes_.visible);
    styleAxis(*plot_->yAxis, left_, axes_.y.range, axes_.visible);
    styleAxis(*plot_->yAxis2, right_, axes_.right.value_or(Axis()).range, axes_.visible && axes_.right);

    const int left = axes_.visible ? qRound(axisTitleHeight(theme_) + 2.2 * text) + margin() : margin();
    const int top = std::max(margin(), qRound(0.7 * text)) +
                    qRound(legendHeight(axes_.legend, size.width() - left + margin(), theme_));
    plot_->axisRect()->setMinimumMargins({left, top, std::max(margin(), qRound(1.55 * text)), margin()});
    inside_ = plot_->layOutAt(size);
}

void ChartFrame::paintSpinesAndTitles(QCPPainter& painter, const QRectF& frame) const {
    QPolygonF spines{frame.topLeft() + QPointF(0, margin()), frame.bottomLeft(), frame.bottomRight()};
    if (axes_.right) {
        spines << frame.topRight() + QPointF(0, margin());
    } else {
        spines.back().rx() -= margin();
    }
    painter.setPen(QPen(theme_.softInk, theme_.scale));
    painter.drawPolyline(spines);

    const double inset = axisTitleHeight(theme_) / 2;
    const QPointF middle = frame.center();
    const double room = 2 * std::min(middle.y(), size_.height() - middle.y());
    paintAxisTitle(painter, bottom_.title + bottom_.unit, {middle.x(), size_.height() - inset}, 0,
                   frame.width(), theme_);
    paintAxisTitle(painter, left_.title + left_.unit, {inset, middle.y()}, -90, room, theme_);
    paintAxisTitle(painter, right_.title + right_.unit, {size_.width() - inset, middle.y()}, -90, room,
                   theme_);
}

void ChartFrame::paint(QCPPainter& painter) const {
    const QRectF whole(QPoint(), size_);
    const QRectF frame = map().rect.adjusted(-margin(), -margin(), margin(), margin());
    const double legendLeft = std::min(frame.left(), axisTitleHeight(theme_) + 2.2 * theme_.textSize);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (!absence_.isEmpty()) {
        paintNotice(painter, whole, absence_, theme_);
    }
    paintLegend(painter, whole.adjusted(legendLeft, 0, 0, 0), axes_.legend, theme_);
    if (axes_.visible) {
        paintSpinesAndTitles(painter, frame);
    }
    painter.restore();
    if (axes_.visible) {
        plot_->toPainter(&painter, size_.width(), size_.height());
    }
}

void ChartFrame::paint(QPaintDevice& device) const {
    QCPPainter painter(&device);
    paint(painter);
}

}  // namespace phasescope
