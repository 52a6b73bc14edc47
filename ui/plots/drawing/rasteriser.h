#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include <QImage>
#include <QPolygonF>

namespace phasescope {

/// Draws antialiased lines straight into an image. QPainter turns a wide polyline into one
/// self-crossing polygon, which takes a hundred times longer on an orbit.
class Rasteriser {
public:
    /// Sizes the image in logical pixels and fills it. Coordinates are logical, with `area` on the image.
    void begin(const QRect& area, double pixelRatio, const QColor& background);

    /// Begins with a copy of what `other` has drawn.
    void beginOver(const Rasteriser& other);

    /// Round caps and joins. The colour must be opaque.
    void strokePolyline(const QPolygonF& line, double width, const QColor& colour);
    void fillTriangle(const std::array<QPointF, 3>& corners, const QColor& colour);

    QImage& image() { return image_; }
    const QRect& area() const { return area_; }

private:
    void useColour(const QColor& colour);
    void resize(const QRect& area, double pixelRatio);
    /// Quick, with ends cut along the rows or the columns. It must lie well inside the image.
    void strokeBand(QPointF from, QPointF to, double size, double radius);
    /// With round ends, anywhere.
    void strokeRound(QPointF from, QPointF to, double radius);
    std::uint32_t coverageAt(std::size_t index) const;
    void cover(std::size_t index, std::uint32_t now);
    void cover(int x, int y, float coverage);
    QPointF toDevice(QPointF point) const { return (point - area_.topLeft()) * ratio_; }

    QImage image_;
    QRect area_;
    double ratio_ = 1;
    std::uint32_t* pixels_ = nullptr;
    int width_ = 0;
    int height_ = 0;
    /// All that is drawn between two changes of colour is one shape. For each pixel: the shape that last
    /// touched it (high byte) and how much it covers, so that overlapping segments do not darken it.
    std::vector<std::uint16_t> touched_;
    std::uint32_t shape_ = 0;
    std::uint32_t colour_ = 0;
};

}  // namespace phasescope
