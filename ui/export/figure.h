#pragma once

#include <vector>

#include <QSizeF>
#include <QString>

#include "ui/plots/chart_kind.h"

class QPaintDevice;

namespace phasescope {

/// Figures are laid out in pixels of this many to the inch.
constexpr double kLayoutDpi = 96;

struct Figure {
    std::vector<ChartKind> panes{ChartKind::Portrait};  ///< side by side, in rows of two past three
    QSizeF size{720, 600};                              ///< in layout pixels
    double dpi = kLayoutDpi;                            ///< of a PNG
    QString title;                                      ///< marked up
};

/// A size that suits so many panes.
QSizeF usualFigureSize(std::size_t panes);

/// Asks the scenario for the slow results that the figure's panes draw.
void wantResultsFor(const Figure& figure, Scenario& scenario);

/// `scale` is the device's pixels to one layout pixel.
void paintFigure(QPaintDevice& device, double scale, const Figure& figure, const SnapshotPtr& snapshot);

}  // namespace phasescope
