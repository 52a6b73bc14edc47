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
    : shapes_{shape},
      width_(width),
      ascent_(std::max(0.0, -shape.boundingRect().top())),
      descent_(std::max(0.0, shape.boundingRect().bottom())) {}

MathBox& MathBox::place(const MathBox& other, QPointF offset) {
    for (const Glyphs& run : other.glyphs_) {
        glyphs_.push_back({run.text, run.font, run.origin + offset});
    }
    for (const QPainterPath& shape : other.shapes_) {
        shapes_.push_back(shape.translated(offset));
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

void MathBox::paint(QPainter& painter, QPointF origin, const QColor& colour) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colour);
    for (const Glyphs& run : glyphs_) {
        painter.setFont(run.font);
        painter.drawText(origin + run.origin, run.text);
    }
    for (const QPainterPath& shape : shapes_) {
        painter.fillPath(shape.translated(origin), colour);
    }
    painter.restore();
}

}  // namespace phasescope
