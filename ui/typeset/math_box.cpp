#include "ui/typeset/math_box.h"

#include <algorithm>

#include <QFontMetricsF>
#include <QPainter>

namespace phasescope {

MathBox::MathBox(const QString& text, const QFont& font) : glyphs_{{text, font, {}}} {
    // The fonts' own line heights are far too generous for fractions and exponents.
    constexpr double kAscent = 0.72;
    constexpr double kDescent = 0.22;
    const QFontMetricsF metrics(font);
    width_ = metrics.horizontalAdvance(text);
    if (font.italic() && !text.isEmpty()) {
        width_ += std::max(0.0, -metrics.rightBearing(text.back()));
    }
    ascent_ = kAscent * font.pixelSize();
    descent_ = kDescent * font.pixelSize();
}

MathBox::MathBox(const QPainterPath& shape, double width)
    : shapes_{{shape, {}}},
      width_(width),
      ascent_(std::max(0.0, -shape.boundingRect().top())),
      descent_(std::max(0.0, shape.boundingRect().bottom())) {}

MathBox& MathBox::place(const MathBox& other, QPointF offset) {
    for (const Glyphs& run : other.glyphs_) {
        glyphs_.push_back({run.text, run.font, run.origin + offset, run.colour});
    }
    for (const Shape& shape : other.shapes_) {
        shapes_.push_back({shape.path.translated(offset), shape.colour});
    }
    width_ = std::max(width_, offset.x() + other.width_);
    ascent_ = std::max(ascent_, other.ascent_ - offset.y());
    descent_ = std::max(descent_, other.descent_ + offset.y());
    return *this;
}

MathBox& MathBox::appendSpace(double width) {
    width_ += width;
    return *this;
}

MathBox MathBox::coloured(const QColor& colour) const {
    MathBox copy = *this;
    std::ranges::for_each(copy.glyphs_, [&colour](Glyphs& run) { run.colour = colour; });
    std::ranges::for_each(copy.shapes_, [&colour](Shape& shape) { shape.colour = colour; });
    return copy;
}

void MathBox::paint(QPainter& painter, QPointF origin, const QColor& colour) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Glyphs& run : glyphs_) {
        painter.setPen(run.colour.isValid() ? run.colour : colour);
        painter.setFont(run.font);
        painter.drawText(origin + run.origin, run.text);
    }
    for (const Shape& shape : shapes_) {
        painter.fillPath(shape.path.translated(origin), shape.colour.isValid() ? shape.colour : colour);
    }
    painter.restore();
}

}  // namespace phasescope
