#include "ui/plots/drawing/canvas.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include <QPainter>
#include <QPainterPath>

#include "ui/plots/drawing/geometry.h"
#include "ui/plots/drawing/rasteriser.h"
#include "ui/typeset/math_layout.h"

namespace phasescope {
namespace {

constexpr double kThinningTolerance = 0.12;

/// In line widths, allowing for the round caps.
std::vector<double> dashPattern(Dash dash) {
    switch (dash) {
        case Dash::Dashed: return {3.6, 3.2};
        case Dash::Dotted: return {0.1, 2.4};
        case Dash::DashDot: return {4.5, 2.6, 0.1, 2.6};
        case Dash::Solid: break;
    }
    return {};
}

QRectF rectBeside(const LabelSpot& spot, QSizeF size) {
    constexpr double kGap = 7;
    const QPointF towards = unit(spot.direction);
    const double reach =
        std::abs(towards.x()) * size.width() / 2 + std::abs(towards.y()) * size.height() / 2 + kGap;
    return {spot.anchor + towards * reach - QPointF(size.width(), size.height()) / 2, size};
}

}  // namespace

Canvas::Canvas(QPainter& painter, Rasteriser* rasteriser, const QRectF& area, const PixelMap& map,
               const Theme& theme)
    : painter_(painter), rasteriser_(rasteriser), area_(area), map_(map), theme_(theme), occupancy_(area) {
    painter_.setRenderHint(QPainter::Antialiasing);
}

QPainter& Canvas::painter() {
    if (rasteriser_ != nullptr) {
        rasteriser_->finishShape();
    }
    return painter_;
}

std::vector<QPolygonF> Canvas::stroke(const QPolygonF& line, const Stroke& style) {
    std::vector<QPolygonF> parts = clipPolyline(line, area_);
    for (const QPolygonF& part : parts) {
        strokeInside(part, style);
        if (!style.background) {
            occupancy_.markLine(part);
        }
    }
    return parts;
}

void Canvas::strokeInside(std::span<const QPointF> line, const Stroke& style) {
    const double width = style.width * theme_.scale;
    std::vector<double> pattern = dashPattern(style.dash);
    // Thinning shortens a line a little, so dashes fall alike on both paths only if both do it.
    const auto thinned = [line] {
        return thinPolyline(QList<QPointF>(line.begin(), line.end()), kThinningTolerance);
    };
    if (rasteriser_ == nullptr) {
        QPen pen(style.colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
        if (!pattern.empty()) {
            pen.setDashPattern({pattern.begin(), pattern.end()});
        }
        painter_.setPen(pen);
        painter_.setBrush(Qt::NoBrush);
        painter_.drawPolyline(thinned());
    } else if (pattern.empty()) {
        rasteriser_->strokePolyline(line, width, style.colour);
    } else {
        std::ranges::for_each(pattern, [width](double& piece) { piece *= width; });
        forEachDash(thinned(), pattern, [&](std::span<const QPointF> dash) {
            rasteriser_->strokePolyline(dash, width, style.colour);
        });
    }
}

void Canvas::arrowHead(QPointF centre, QPointF direction, double size, const Stroke& style) {
    const QPointF along = unit(direction) * size * theme_.scale / 2;
    const QPointF across = QPointF(-along.y(), along.x()) * 0.8;
    const std::array head{centre + along, centre - along + across, centre - along - across};
    if (along.isNull() || !allLieIn(head, area_)) {
        return;
    }
    if (rasteriser_ != nullptr) {
        rasteriser_->fillTriangle(head, style.colour);
    } else {
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(style.colour);
        painter_.drawPolygon(head.data(), 3);
    }
    if (!style.background) {
        reserve(QPolygonF{head[0], head[1], head[2]}.boundingRect());
    }
}

void Canvas::arrow(QPointF from, QPointF to, double headSize, const Stroke& style) {
    const QPointF headCentre = to - unit(to - from) * headSize * theme_.scale / 2;
    if (const std::array shaft{from, headCentre}; style.background && allLieIn(shaft, area_)) {
        strokeInside(shaft, style);  // a field has hundreds
    } else {
        stroke({from, headCentre}, style);
    }
    arrowHead(headCentre, to - from, headSize, style);
}

void Canvas::fillPolygon(const QPolygonF& polygon, const QColor& colour) {
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter().drawPolygon(clipPolygon(polygon, area_), Qt::WindingFill);
    shaded_ = true;
}

void Canvas::fillRegion(const std::vector<QPolygonF>& outlines, const QColor& colour) {
    QPainterPath path;
    for (const QPolygonF& outline : outlines) {
        path.addPolygon(thinPolyline(clipPolygon(outline, area_), kThinningTolerance));
        shaded_ = true;
    }
    painter().fillPath(path, colour);
}

void Canvas::fillRects(std::span<const QRectF> rects, const QColor& colour) {
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    painter_.setRenderHint(QPainter::Antialiasing, false);
    for (const QRectF& rect : rects) {
        if (rasteriser_ != nullptr) {
            painter().fillRect(rect & area_, colour);
        } else {
            path.addRect(rect & area_);
        }
    }
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.fillPath(path, colour);
    shaded_ = true;
}

void Canvas::marker(QPointF centre, Marker marker, double radius, const QColor& colour) {
    if (!area_.contains(centre) || !std::isfinite(centre.x() + centre.y())) {
        return;
    }
    const double size = radius * theme_.scale;
    if (marker == Marker::Filled && rasteriser_ != nullptr) {  // there may be thousands
        rasteriser_->strokePolyline(std::array{centre, centre}, size * (2 + kMarkerOutline), colour);
    } else {
        paintMarker(painter(), centre, marker, size, colour, theme_.paper);
    }
    reserve({centre - QPointF(size, size), QSizeF(2 * size, 2 * size)});
}

MathBox Canvas::typeset(const QString& marked, double relativeSize) const {
    return typesetLine(marked, theme_.textSize * relativeSize);
}

void Canvas::text(const MathBox& box, QPointF anchor, Qt::Alignment alignment, const QColor& colour) {
    const auto share = [alignment](Qt::AlignmentFlag start, Qt::AlignmentFlag end) {
        return alignment.testFlag(start) ? 0.0 : alignment.testFlag(end) ? 1.0 : 0.5;
    };
    const QPointF corner = anchor - QPointF(share(Qt::AlignLeft, Qt::AlignRight) * box.width(),
                                            share(Qt::AlignTop, Qt::AlignBottom) * box.height());
    box.paint(painter(), corner + QPointF(0, box.ascent()), colour);
    reserve({corner, box.size()});
}

std::optional<QRectF> Canvas::label(const MathBox& box, std::span<const LabelSpot> spots,
                                    const QColor& colour, bool essential) {
    if (!labelled_) {
        return std::nullopt;
    }
    constexpr int kNowhere = std::numeric_limits<int>::max();
    QRectF best;
    int leastInk = kNowhere;
    for (const LabelSpot& spot : spots) {
        const QRectF rect = rectBeside(spot, box.size());
        const int ink = area_.contains(rect) ? occupancy_.inkUnder(rect.adjusted(-1, -1, 1, 1)) : kNowhere;
        if (ink < leastInk) {
            leastInk = ink;
            best = rect;
        }
        if (ink == 0) {
            break;
        }
    }
    if (leastInk == kNowhere || (leastInk > 0 && !essential)) {
        return std::nullopt;
    }
    if (leastInk > 0 || !shaded_) {
        QColor veil = theme_.paper;
        veil.setAlphaF(leastInk > 0 ? 0.85F : 1);  // a curve stays traceable behind it
        painter().fillRect(best.adjusted(-1, -1, 1, 1), veil);
    }
    text(box, best.topLeft(), Qt::AlignLeft | Qt::AlignTop, colour);
    reserve(best.adjusted(-box.height(), 0, box.height(), 0));  // or two labels would read as one
    return best;
}

std::vector<LabelSpot> spotsAround(QPointF point, double distance) {
    std::vector<LabelSpot> spots;
    for (const double reach : {distance, distance + 12}) {
        // Sideways from above or below the point, since a wide label would drift far along a diagonal.
        for (const double vertical : {-1.0, 1.0}) {
            const QPointF anchor = point + QPointF(0, vertical * (reach + 11));
            spots.insert(spots.end(), {{anchor + QPointF(4, 0), {-1, 0}}, {anchor - QPointF(4, 0), {1, 0}}});
        }
        for (const QPointF side : {QPointF(0, -1), {0, 1}, {1, 0}, {-1, 0}}) {
            spots.push_back({point + side * reach, side});
        }
    }
    return spots;
}

std::vector<LabelSpot> spotsAlong(const std::vector<QPolygonF>& lines, double preferred) {
    constexpr double kSpacing = 10;
    std::vector<std::vector<Station>> runs;
    runs.reserve(lines.size());
    for (const QPolygonF& line : lines) {
        runs.push_back(stationsAlong(line, kSpacing, kSpacing));
    }
    std::ranges::stable_sort(runs, std::greater(), [](const auto& run) { return run.size(); });
    std::vector<LabelSpot> spots;
    for (const std::vector<Station>& run : runs) {
        const auto count = static_cast<qsizetype>(run.size());
        const auto start = static_cast<qsizetype>(preferred * static_cast<double>(count));
        for (qsizetype step = 0; step <= 2 * count; ++step) {
            const qsizetype index = start + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
            if (index >= 0 && index < count) {
                const Station& station = run[static_cast<std::size_t>(index)];
                const QPointF normal(station.direction.y(), -station.direction.x());
                const QPointF upper = normal.y() - 0.01 * normal.x() < 0 ? normal : -normal;
                spots.insert(spots.end(), {{station.point, upper}, {station.point, -upper}});
            }
        }
    }
    return spots;
}

}  // namespace phasescope
