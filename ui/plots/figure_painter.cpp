#include "ui/plots/figure_painter.h"

#include <qcustomplot.h>

#include "ui/plots/chart_frame.h"

namespace phasescope {

FigurePainter::FigurePainter(QPaintDevice& device) : painter_(std::make_unique<QCPPainter>(&device)) {
    painter_->setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
}

FigurePainter::~FigurePainter() = default;

QPainter& FigurePainter::painter() {
    return *painter_;
}

void FigurePainter::drawChart(const Chart& chart, const SnapshotPtr& snapshot, const Theme& theme,
                              const QRect& rect, const Overlay& overlay) {
    const ChartContent content = contentOf(chart, snapshot, theme);
    ChartFrame frame(ChartFrame::Device::Vectors);
    frame.layOut(content, rect.size());
    painter_->save();
    painter_->fillRect(rect, theme.paper);
    painter_->translate(rect.topLeft());
    frame.paint(*painter_);
    if (content.hasChart() && !frame.chartArea().isEmpty()) {
        Canvas canvas(*painter_, nullptr, frame.chartArea(), frame.map(), theme);
        content.draw(canvas);
        content.drawOverlay(canvas, overlay);
    }
    painter_->restore();
}

}  // namespace phasescope
