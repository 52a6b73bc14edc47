#pragma once

#include <span>
#include <vector>

#include <QPolygonF>

#include "core/analysis/polyline.h"
#include "core/live/scenario.h"
#include "ui/plots/drawing/pixel_map.h"

namespace phasescope {

/// From states to the pixels of a portrait: a line, a plane, or three variables seen from one side.
class Projector {
public:
    Projector(const PixelMap& map, const Scenario& scenario);

    QPointF operator()(std::span<const double> state) const;
    QPolygonF operator()(const Orbit& orbit) const;
    QPolygonF operator()(const Path& path) const;

    /// The pixels that a displacement or a velocity covers.
    QPointF vector(std::span<const double> change) const;

    /// The state nearest to `from` that is drawn at `pixel`, in round numbers.
    State stateAt(QPointF pixel, State from) const;

    /// The variables that can be seen.
    std::vector<std::size_t> variables() const;

private:
    struct Direction {
        std::size_t variable = 0;
        Range range;
        QPointF across;  ///< the pixels from the low end of the range to the high end
    };

    QPointF origin_;
    std::vector<Direction> directions_;
};

QPolygonF toPixels(const PixelMap& map, const Polyline& line);

/// One variable of an orbit against time.
QPolygonF seriesPixels(const PixelMap& map, const Orbit& orbit, std::size_t variable);

}  // namespace phasescope
