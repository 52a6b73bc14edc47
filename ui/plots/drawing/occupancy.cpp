#include "ui/plots/drawing/occupancy.h"

#include <algorithm>

#include "ui/plots/drawing/geometry.h"

namespace phasescope {
namespace {

constexpr double kOccupancyCell = 4;

}  // namespace

Occupancy::Occupancy(const QRectF& area)
    : area_(area),
      columns_(static_cast<int>(std::max(0.0, area.width()) / kOccupancyCell) + 1),
      rows_(static_cast<int>(std::max(0.0, area.height()) / kOccupancyCell) + 1),
      inked_(indexOf(0, rows_)) {}

std::size_t Occupancy::indexOf(int column, int row) const {
    return static_cast<std::size_t>(row) * static_cast<std::size_t>(columns_) +
           static_cast<std::size_t>(column);
}

inline QPoint Occupancy::cellAt(QPointF point) const {
    const QPointF cell = (point - area_.topLeft()) / kOccupancyCell;
    // Callers clip first, so the conversions cannot overflow.
    return {std::clamp(static_cast<int>(cell.x()), 0, columns_ - 1),
            std::clamp(static_cast<int>(cell.y()), 0, rows_ - 1)};
}

void Occupancy::markLine(const QPolygonF& line) {
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QPointF step = line[i] - line[i - 1];
        const int pieces = static_cast<int>(length(step) / kOccupancyCell) + 1;
        const QPointF stride = step / pieces;
        QPointF at = line[i - 1];
        for (int piece = 0; piece <= pieces; ++piece, at += stride) {
            const QPoint cell = cellAt(at);
            inked_[indexOf(cell.x(), cell.y())] = 1;
        }
    }
}

void Occupancy::markRect(const QRectF& rect) {
    if (!rect.isValid()) {
        return;
    }
    const QRect cells(cellAt(rect.topLeft()), cellAt(rect.bottomRight()));
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        std::fill_n(&inked_[indexOf(cells.left(), row)], cells.width(), 1);
    }
}

int Occupancy::inkUnder(const QRectF& rect) const {
    const QRect cells(cellAt(rect.topLeft()), cellAt(rect.bottomRight()));
    int ink = 0;
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        for (int column = cells.left(); column <= cells.right(); ++column) {
            ink += inked_[indexOf(column, row)];
        }
    }
    return ink;
}

}  // namespace phasescope
