#include "ui/plots/drawing/rasteriser.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <QColor>

#include "ui/plots/drawing/geometry.h"

namespace phasescope {
namespace {

constexpr std::uint32_t kOneShape = 0x100;
constexpr std::uint32_t kLastShape = 0xFF00;

constexpr double kFixedOne = 65536;
constexpr int kProbeGap = 7;
constexpr std::uint32_t kUnseenGain = 28;  // of 255

/// For each coverage, 256/(255 − coverage) in 16 bits of fraction: a division for each pixel would be slow.
constexpr auto kShareOfRest = [] {
    std::array<std::uint32_t, 256> shares{};
    for (std::uint32_t covered = 0; covered < 255; ++covered) {
        shares[covered] = ((256U << 16U) + 254 - covered) / (255 - covered);
    }
    return shares;
}();

/// `weight` 256ths of `over` on `under`, red and blue in one multiplication.
inline std::uint32_t blendPixel(std::uint32_t under, std::uint32_t over, std::uint32_t weight) {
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
    resize(area, pixelRatio);
    image_.fill(background);
}

void Rasteriser::resize(const QRect& area, double pixelRatio) {
    const QSize size = (area.size() * pixelRatio).expandedTo({1, 1});
    if (image_.size() != size) {
        image_ = QImage(size, QImage::Format_RGB32);
        shape_ = kLastShape;
    }
    image_.setDevicePixelRatio(pixelRatio);
    colour_ = 0;
    area_ = area;
    ratio_ = pixelRatio;
    pixels_ = reinterpret_cast<std::uint32_t*>(image_.bits());
    width_ = image_.width();
    height_ = image_.height();
}

void Rasteriser::beginOver(const Rasteriser& other) {
    resize(other.area_, other.ratio_);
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

inline std::uint32_t Rasteriser::coverageAt(std::size_t index) const {
    return std::max<std::uint32_t>(touched_[index], shape_) - shape_;
}

inline void Rasteriser::cover(std::size_t index, std::uint32_t now) {
    if (const std::uint32_t before = coverageAt(index); now > before) {
        touched_[index] = static_cast<std::uint16_t>(shape_ | now);
        pixels_[index] = blendPixel(pixels_[index], colour_, ((now - before) * kShareOfRest[before]) >> 16U);
    }
}

inline void Rasteriser::cover(int x, int y, float coverage) {
    cover(static_cast<std::size_t>(y) * static_cast<std::size_t>(width_) + static_cast<std::size_t>(x),
          static_cast<std::uint32_t>(std::clamp(coverage, 0.0F, 1.0F) * 255));
}

void Rasteriser::strokePolyline(const QPolygonF& line, double width, const QColor& colour) {
    useColour(colour);
    const double radius = width * ratio_ / 2;
    const QRectF safe = QRectF(0, 0, width_, height_)
                            .adjusted(2 * radius + 3, 2 * radius + 3, -2 * radius - 3, -2 * radius - 3);
    QPointF heading;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QPointF from = toDevice(line[i - 1]);
        const QPointF to = toDevice(line[i]);
        const double size = length(to - from);
        const QPointF before = std::exchange(heading, size > 0 ? (to - from) / size : QPointF());
        const auto inside = [&safe](QPointF p) {
            return p.x() > safe.left() && p.x() < safe.right() && p.y() > safe.top() && p.y() < safe.bottom();
        };
        if (size < 2 || !inside(from) || !inside(to)) {
            strokeRound(from, to, radius);
            continue;
        }
        // Two bands meet without a gap only if they turn little, and are cut the same way.
        const auto steep = [](QPointF direction) {
            return std::abs(direction.y()) > std::abs(direction.x());
        };
        if (QPointF::dotProduct(before, heading) < 0.95 || steep(before) != steep(heading)) {
            strokeRound(from, from + heading * 2, radius);
            strokeRound(from - before, from, radius);
        }
        strokeBand(from, to, size, radius);
        if (i + 1 == line.size()) {
            strokeRound(to - heading * 2, to, radius);
        }
    }
}

void Rasteriser::strokeBand(QPointF from, QPointF to, double size, double radius) {
    // With x the longer direction, the distance from the line falls by a constant from each pixel to the
    // next.
    const bool steep = std::abs(to.y() - from.y()) > std::abs(to.x() - from.x());
    from = steep ? from.transposed() : from;
    to = steep ? to.transposed() : to;
    if (to.x() < from.x()) {
        std::swap(from, to);
    }
    const auto alongStride = static_cast<std::size_t>(steep ? width_ : 1);
    const auto acrossStride = static_cast<std::size_t>(steep ? 1 : width_);
    const double slope = (to.y() - from.y()) / (to.x() - from.x());
    const double cosine = (to.x() - from.x()) / size;
    const double reach = radius + 0.5;
    const double half = reach / cosine;
    const auto fall = static_cast<int>(cosine * kFixedOne);
    const auto peak = static_cast<int>(reach * kFixedOne);
    const auto forColumn = [&](int x, auto visit) {
        const double middle = from.y() + slope * (x + 0.5 - from.x());
        const int first = qRound(middle - half);
        std::size_t index =
            static_cast<std::size_t>(x) * alongStride + static_cast<std::size_t>(first) * acrossStride;
        for (auto distance = static_cast<int>((first + 0.5 - middle) * fall); distance < peak;
             distance += fall) {
            visit(index, static_cast<std::uint32_t>(std::clamp((peak - std::abs(distance)) >> 8, 0, 255)));
            index += acrossStride;
        }
    };
    const int begin = qRound(from.x());
    const int end = qRound(to.x());

    // An orbit that has joined its attractor goes over the same pixels again and again.
    bool adds = end - begin < 3;
    for (int x = begin; !adds && x < end + kProbeGap - 1; x += kProbeGap) {
        forColumn(std::min(x, end - 1), [&](std::size_t index, std::uint32_t now) {
            adds = adds || now > coverageAt(index) + kUnseenGain;
        });
    }
    for (int x = begin; adds && x < end; ++x) {
        forColumn(x, [this](std::size_t index, std::uint32_t now) { cover(index, now); });
    }
}

void Rasteriser::strokeRound(QPointF from, QPointF to, double radius) {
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
    const std::array triangle{toDevice(corners[0]), toDevice(corners[1]), toDevice(corners[2])};
    std::array<QPointF, 3> inward;
    for (std::size_t i = 0; i < 3; ++i) {
        const QPointF along = unit(triangle[(i + 1) % 3] - triangle[i]);
        const QPointF normal(-along.y(), along.x());
        inward[i] = QPointF::dotProduct(normal, triangle[(i + 2) % 3] - triangle[i]) < 0 ? -normal : normal;
    }
    const auto [left, right] = std::minmax({triangle[0].x(), triangle[1].x(), triangle[2].x()});
    const auto [top, bottom] = std::minmax({triangle[0].y(), triangle[1].y(), triangle[2].y()});
    const QRectF bounds(QPointF(left - 0.5, top - 0.5), QPointF(right + 0.5, bottom + 0.5));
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
