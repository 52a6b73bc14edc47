#include "ui/plots/figure_painter.h"

#include "ui/plots/plot_surface.h"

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
    PlotSurface surface;
    surface.present(chart, snapshot, theme, false);
    surface.setOverlay(overlay);
    painter_->save();
    painter_->translate(rect.topLeft());
    surface.paintFigure(*painter_, rect.size());
    painter_->restore();
}

}  // namespace phasescope
