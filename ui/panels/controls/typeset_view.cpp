#include "ui/panels/controls/typeset_view.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <QMouseEvent>
#include <QPainter>

#include "ui/text/markup.h"
#include "ui/typeset/math_layout.h"

namespace phasescope {
namespace {

constexpr double kInkMargin = 3;  // for accents and the tails of italics

double shrinkToFit(const TypesetBlock& block, double width) {
    return std::min(1.0, (width - 1) / std::max(1.0, block.box.width()));
}

double stackHeight(const std::vector<TypesetBlock>& blocks, double width) {
    double height = 0;
    for (const TypesetBlock& block : blocks) {
        height += block.spaceAbove + block.box.height() * shrinkToFit(block, width);
    }
    return height;
}

}  // namespace

TypesetView::TypesetView(QWidget* parent) : QWidget(parent) {
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void TypesetView::fitHeight() {
    fitted_ = true;
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

/// It begins from the last zoom, since the next content is nearly always of the same size.
void TypesetView::chooseZoom() {
    constexpr double kStep = 0.94;
    const auto fits = [this](double zoom) {
        const int room = static_cast<int>(width() / zoom);
        return zoom * stackHeight(blocksFor(room), room) + kInkMargin <= height();
    };
    while (zoom_ < 1 && fits(std::min(1.0, zoom_ / kStep))) {
        zoom_ = std::min(1.0, zoom_ / kStep);
    }
    while (zoom_ > 0.3 && !fits(zoom_)) {
        zoom_ *= kStep;
    }
}

void TypesetView::setContent(Compose compose) {
    const int before = heightForWidth(width());
    compose_ = std::move(compose);
    composedWidth_ = -1;
    if (heightForWidth(width()) != before || !isVisible()) {
        updateGeometry();
    }
    update();
}

const std::vector<TypesetBlock>& TypesetView::blocksFor(int width) const {
    if (compose_ && std::exchange(composedWidth_, width) != width) {
        blocks_ = compose_(width - 1);
    }
    return blocks_;
}

QSize TypesetView::sizeHint() const {
    return {200, heightForWidth(width())};
}

int TypesetView::heightForWidth(int width) const {
    return fitted_
               ? 0
               : std::min(maximumHeight(),
                          static_cast<int>(std::ceil(stackHeight(blocksFor(width), width) + 2 * kInkMargin)));
}

void TypesetView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (fitted_) {
        chooseZoom();
    }
    const int room = static_cast<int>(width() / zoom_);
    const std::vector<TypesetBlock>& blocks = blocksFor(room);
    const double whole = stackHeight(blocks, room);
    const double squeeze = std::min(zoom_, (maximumHeight() - kInkMargin) / std::max(1.0, whole));
    double top = std::max(kInkMargin / 2, fitted_ ? 0 : (height() - whole * squeeze) / 2);
    for (const TypesetBlock& block : blocks) {
        const double scale = squeeze * shrinkToFit(block, room);
        top += squeeze * block.spaceAbove;
        painter.setTransform(
            QTransform::fromTranslate(0, std::round(top + block.box.ascent() * scale)).scale(scale, scale));
        block.box.paint(painter, {alignedRight_ ? std::max(1.0, width() - 1 - block.box.width()) : 1, 0},
                        block.colour);
        top += block.box.height() * scale;
    }
}

void TypesetView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && rect().contains(event->pos())) {
        emit clicked();
    }
}

TextView::TextView(double size, const QColor& colour, bool bold, QWidget* parent)
    : TypesetView(parent), size_(size), colour_(colour), bold_(bold) {}

void TextView::setText(const QString& marked) {
    if (std::exchange(marked_, marked) != marked) {
        setAccessibleName(text());
        compose();
    }
}

void TextView::setColour(const QColor& colour) {
    if (std::exchange(colour_, colour) != colour) {
        compose();
    }
}

QString TextView::text() const {
    return plainText(marked_);
}

QSize TextView::sizeHint() const {
    const int width = static_cast<int>(typesetLine(marked_, size_, bold_).width()) + 3;
    return {width, heightForWidth(width)};
}

void TextView::compose() {
    setContent([this](double width) {
        // In a fixed height, smaller type rather than clipped lines.
        double size = size_;
        MathBox box = typesetParagraph(marked_, size, width, bold_);
        while (box.height() + 2 * kInkMargin > maximumHeight() && size > 0.6 * size_) {
            box = typesetParagraph(marked_, --size, width, bold_);
        }
        return std::vector{TypesetBlock{box, colour_}};
    });
    if (sizePolicy().horizontalPolicy() != QSizePolicy::Ignored) {
        updateGeometry();
    }
}

}  // namespace phasescope
