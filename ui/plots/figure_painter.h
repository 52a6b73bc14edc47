#pragma once

#include <memory>

#include <QPainter>

#include "ui/plots/chart.h"

class QCPPainter;

namespace phasescope {

/// Paints charts as vectors on any device: a PDF, an SVG, an image at any resolution.
class FigurePainter {
public:
    explicit FigurePainter(QPaintDevice& device);
    ~FigurePainter();
    FigurePainter(const FigurePainter&) = delete;
    FigurePainter& operator=(const FigurePainter&) = delete;

    QPainter& painter();
    void drawChart(const Chart& chart, const SnapshotPtr& snapshot, const Theme& theme, const QRect& rect,
                   const Overlay& overlay = {});

private:
    std::unique_ptr<QCPPainter> painter_;
};

}  // namespace phasescope
