#include "ui/plots/drawing/rasteriser.h"

#include <algorithm>
#include <cmath>

#include <QColor>

#include "ui/plots/drawing/geometry.h"

namespace phasescope {
namespace {

constexpr std::uint32_t kOneShape = 0x100;
constexpr std::uint32_t kLastShape = 0xFF00;

/// `weight` 256ths of `over` on `under`, red and blue in one multiplication.
std::uint32_t blendPixel(std::uint32_t under, std::uint32_t over, std::uint32_t weight) {
    const auto channels = [&](std::uint32_t mask) {
        return (((over & mask) * weight + (under & mask) * (256 - weight)) >> 8U) & mask;
    };
    return 0xFF000000U | channels(0xFF00FFU) | channels(0xFF00U);
}

/// The first pixel whose centre is at or after `position`, within 0 to `count`.
int pixelFrom(double position, int count) {
    return static_cast<int>(std::clamp(position + 0.5, 0.0, static_cast<double>(count)));
}

}  // namespace

void Rasteriser::begin(const QRect& area, double pixelRatio, const QColor& background) {
    const QSize size = (area.size() * pixelRatio).expandedTo({1, 1});
    if (image_.size() != size) {
        image_ = QImage(size, QImage::Format_RGB32);
        shape_ = kLastShape;
    }
    image_.setDevicePixelRatio(pixelRatio);
    image_.fill(background);
    colour_ = 0;
    area_ = area;
    ratio_ = pixelRatio;
    pixels_ = reinterpret_cast<std::uint32_t*>(image_.bits());
    width_ = image_.width();
    height_ = image_.height();
}

void Rasteriser::beginOver(const Rasteriser& other) {
    begin(other.area_, other.ratio_, Qt::black);
    std::copy_n(other.pixels_, static_cast<std::ptrdiff_t>(width_) * height_, pixels_);
}

void Rasteriser::useColour(const QColor& colour) {
    if (colour.rgb() == colour_) {
        return;
    }
    if (shape_ == kLastShape) {
        touched_.assign(static_cast<std::size_t>(width_) * static_cast<std::size_t>(height_), 0);
        shape_ = 0;
    }
    shape_ += kOneShape;
    colour_ = colour.rgb();
}

inline void Rasteriser::cover(int x, int y, float coverage) {
    const auto index =
        static_cast<std::size_t>(y) * static_cast<std::size_t>(width_) + static_cast<std::size_t>(x);
    const auto now = static_cast<std::uint32_t>(std::clamp(coverage, 0.0F, 1.0F) * 255);
    const std::uint32_t before = std::max<std::uint32_t>(touched_[index], shape_) - shape_;
    if (now > before) {
        touched_[index] = static_cast<std::uint16_t>(shape_ | now);
        pixels_[index] = blendPixel(pixels_[index], colour_, (now - before) * 256 / (255 - before));
    }
}

void Rasteriser::strokePolyline(const QPolygonF& line, double width, const QColor& colour) {
    useColour(colour);
    for (qsizetype i = 1; i < line.size(); ++i) {
        strokeSegment(toDevice(line[i - 1]), toDevice(line[i]), width * ratio_ / 2);
    }
}

void Rasteriser::strokeSegment(QPointF from, QPointF to, double radius) {
    const double reach = radius + 0.5;
    const QPointF step = to - from;
    const double size = length(step);
    const bool flat = std::abs(step.y()) < 1e-6;
    const double slope = flat ? 0 : step.x() / step.y();
    const double halfSpan = flat ? size + reach : reach * size / std::abs(step.y());
    const double left = std::min(from.x(), to.x()) - reach;
    const double right = std::max(from.x(), to.x()) + reach;
    const auto dx = static_cast<float>(step.x());
    const auto dy = static_cast<float>(step.y());
    const auto perSquare = static_cast<float>(size > 1e-6 ? 1 / (size * size) : 0);
    const int bottom = pixelFrom(std::max(from.y(), to.y()) + reach, height_);
    for (int y = pixelFrom(std::min(from.y(), to.y()) - reach, height_); y < bottom; ++y) {
        const auto py = static_cast<float>(y + 0.5 - from.y());
        const double middle = from.x() + slope * py;
        const int end = pixelFrom(std::min(right, middle + halfSpan), width_);
        for (int x = pixelFrom(std::max(left, middle - halfSpan), width_); x < end; ++x) {
            const auto px = static_cast<float>(x + 0.5 - from.x());
            const float along = std::clamp((px * dx + py * dy) * perSquare, 0.0F, 1.0F);
            const float ex = px - along * dx;
            const float ey = py - along * dy;
            cover(x, y, static_cast<float>(reach) - std::sqrt(ex * ex + ey * ey));
        }
    }
}

void Rasteriser::fillTriangle(const std::array<QPointF, 3>& corners, const QColor& colour) {
    useColour(colour);
    const QPolygonF triangle{toDevice(corners[0]), toDevice(corners[1]), toDevice(corners[2])};
    std::array<QPointF, 3> inward;
    for (int i = 0; i < 3; ++i) {
        const QPointF along = unit(triangle[(i + 1) % 3] - triangle[i]);
        const QPointF normal(-along.y(), along.x());
        inward[static_cast<std::size_t>(i)] =
            QPointF::dotProduct(normal, triangle[(i + 2) % 3] - triangle[i]) < 0 ? -normal : normal;
    }
    const QRectF bounds = triangle.boundingRect().adjusted(-0.5, -0.5, 0.5, 0.5);
    for (int y = pixelFrom(bounds.top(), height_); y < pixelFrom(bounds.bottom(), height_); ++y) {
        for (int x = pixelFrom(bounds.left(), width_); x < pixelFrom(bounds.right(), width_); ++x) {
            const QPointF centre(x + 0.5, y + 0.5);
            const double depth = std::min({QPointF::dotProduct(inward[0], centre - triangle[0]),
                                           QPointF::dotProduct(inward[1], centre - triangle[1]),
                                           QPointF::dotProduct(inward[2], centre - triangle[2])});
            cover(x, y, static_cast<float>(depth + 0.5));
        }
    }
}

}  // namespace phasescope
