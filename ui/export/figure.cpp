#include "ui/export/figure.h"

#include <algorithm>

#include <QCoreApplication>
#include <QRegularExpression>

#include "ui/text/numbers.h"

namespace phasescope {
namespace {

QColor grey(int level) {
    return {level, level, level};
}

/// Colours of one lightness would become one grey, so the greys are chosen apart. Variables also differ by
/// their dashes, and cycles from orbits by their width.
void useGreys(Theme& theme) {
    theme.ink = grey(0);
    theme.softInk = grey(80);
    theme.faintInk = grey(150);
    theme.wash = grey(242);
    theme.accent = grey(130);
    theme.error = grey(30);
    theme.variables = {grey(20), grey(50), grey(80), grey(20), grey(140), grey(150)};
    theme.orbits = {grey(95), grey(150), grey(45), grey(125)};
    theme.regions = {grey(225), grey(95), grey(160), grey(25), grey(195), grey(60), grey(130)};
    theme.shadeStrength = 0.32;
    theme.methods = {grey(30), grey(100), grey(155)};
    theme.extinction = grey(150);
    theme.steady = grey(238);
    theme.cycles = grey(200);
    theme.several = grey(175);
    theme.closed = grey(218);
    theme.unbounded = grey(95);
    theme.cycleInk = grey(110);
}

}  // namespace

void FigurePreset::applyTo(Figure& figure) const {
    figure.size = size;
    figure.typeSize = typeSize;
    figure.dpi = dpi;
}

std::vector<FigurePreset> figurePresets() {
    return {{"column", QCoreApplication::translate("Figure", "Article column"), QSizeF(8.5, 0) * kCentimetre,
             8, kPrintDpi},
            {"page", QCoreApplication::translate("Figure", "Page width"), QSizeF(16, 0) * kCentimetre, 8,
             kPrintDpi},
            {"slide", QCoreApplication::translate("Figure", "Slide"), QSizeF(960, 540), 14, 2 * kLayoutDpi}};
}

std::optional<std::vector<double>> parseValueList(QString text, bool decimalComma) {
    if (!decimalComma && !text.contains(';')) {
        text.replace(',', ' ');
    }
    static const QRegularExpression separator(R"(;|,?\s|,$)", QRegularExpression::UseUnicodePropertiesOption);
    std::vector<double> values;
    for (const QString& part : text.split(separator, Qt::SkipEmptyParts)) {
        const std::optional<double> value = parseNumber(part);
        if (!value) {
            return std::nullopt;
        }
        values.push_back(*value);
    }
    return values.empty() ? std::nullopt : std::optional(values);
}

Theme paperTheme(bool greyscale) {
    Theme theme;
    theme.marksSelection = false;
    if (greyscale) {
        useGreys(theme);
    }
    return theme;
}

}  // namespace phasescope
