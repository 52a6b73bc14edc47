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

Theme themeOf(Colours colours, double textSize) {
    Theme theme;
    theme.scale = textSize / theme.textSize;
    theme.textSize = textSize;
    if (colours == Colours::Dark) {
        theme.paper = 0x1B1D21;
        theme.ink = 0xECEEF1;
        theme.softInk = 0xAEB3BA;
        theme.faintInk = 0x555A62;
        theme.wash = 0x282B31;
        theme.accent = 0x56B4E9;
        theme.error = 0xFF8F85;
        theme.variables = {0x2FCB9F, 0xFF8A3D, 0x56B4E9, 0xE39BC4, 0xF0C030, 0xB39DFF};
        theme.orbits = {0x56B4E9, 0xBB94E0, 0xF0E442, 0xE39BC4};
        theme.methods = {0xF07FC0, 0xF0E442, 0x56B4E9};
        theme.extinction = 0x7C808A;
        theme.steady = 0x5390BD;
        theme.cycles = 0xC4953A;
        theme.several = 0xA673A3;
        theme.closed = 0x479F82;
        theme.unbounded = 0xC06B4A;
        theme.cycleInk = 0xF0B540;
        theme.shadeStrength = 0.28;
    } else if (colours == Colours::HighContrast) {
        theme.ink = Qt::black;
        theme.softInk = Qt::black;
        theme.faintInk = 0x767676;
        theme.accent = 0x004C8C;
        theme.error = 0xA00000;
        theme.variables = {0x00664A, 0xA33F00, 0x004C8C, 0x8E2F67, 0x7A5400, 0x00617F};
        theme.orbits = {0x004C8C, 0x5E2590, 0x00617F, 0x8E2F67};
        theme.methods = {0x8E2F67, 0x7A5400, 0x0072B2};
        theme.extinction = 0x8C8C8C;
        theme.steady = 0x4C9BD4;
        theme.cycles = 0xE69F00;
        theme.several = 0xB566B0;
        theme.cycleInk = 0x7A5000;
        theme.shadeStrength = 0.32;
        theme.scale *= 1.2;
    }
    return theme;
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
