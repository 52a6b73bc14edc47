#include "ui/style/theme.h"

#include <algorithm>
#include <cmath>

namespace phasescope {
namespace {

QFont sizedFont(const QStringList& families, double pixels) {
    QFont font(families);
    font.setPixelSize(std::max(1, qRound(pixels)));
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

}  // namespace

QColor Theme::tint(const QColor& colour, double strength) const {
    const auto mix = [strength](int from, int to) { return qRound(std::lerp(from, to, strength)); };
    return {mix(paper.red(), colour.red()), mix(paper.green(), colour.green()),
            mix(paper.blue(), colour.blue())};
}

QFont proseFont(double pixels, bool bold) {
    QFont font = sizedFont({"DejaVu Sans", "Verdana"}, pixels);
    font.setStyleHint(QFont::SansSerif, font.styleStrategy());
    font.setBold(bold);
    return font;
}

QFont mathsFont(double pixels, bool italic) {
    QFont font = sizedFont({"STIXGeneral", "STIX Two Text", "Times New Roman"}, pixels);
    font.setStyleHint(QFont::Serif, font.styleStrategy());
    font.setItalic(italic);
    return font;
}

}  // namespace phasescope
