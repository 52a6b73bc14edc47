#pragma once

#include <optional>
#include <vector>

#include <QSizeF>
#include <QString>

#include "ui/plots/chart_kind.h"

namespace phasescope {

/// Figures are measured in pixels of this many to the inch.
constexpr double kLayoutDpi = 96;
constexpr double kCentimetre = kLayoutDpi / 2.54;
constexpr double kPoint = kLayoutDpi / 72;
constexpr double kPrintDpi = 300;

constexpr Range kTypeSizes{4, 72};  ///< in points
constexpr std::size_t kLongestRow = 12;

/// The same panes side by side, once for each value of a parameter.
struct Row {
    std::size_t parameter = 0;
    std::vector<double> values;

    bool operator==(const Row&) const = default;
};

/// What a figure shows of a scenario, and how.
struct Figure {
    std::vector<ChartKind> panes{ChartKind::Portrait};
    std::optional<Row> row;

    QSizeF size{0, 0};               ///< a side of 0 is chosen to suit the panes
    double dpi = kLayoutDpi;         ///< of an image
    std::optional<double> typeSize;  ///< in points; by default, to suit the panes

    QString title;  ///< marked up
    bool greyscale = false;
    bool legend = true;
    bool equations = false;
    bool values = false;  ///< of the parameters

    std::size_t cellCount() const { return panes.size() * (row ? row->values.size() : 1); }
};

struct FigurePreset {
    QString id;
    QString name;
    QSizeF size;
    double typeSize = 0;
    double dpi = 0;

    void applyTo(Figure& figure) const;
};

/// An article's column, the width of a page, or a slide.
enum class Medium { Column, Page, Slide };

/// In the order of Medium.
std::vector<FigurePreset> figurePresets();
inline FigurePreset presetFor(Medium medium) {
    return figurePresets()[static_cast<std::size_t>(medium)];
}

/// Reads "3 6", "3, 6" and "0,5; 1,5". A comma between digits separates two values, unless it is the decimal
/// mark or the text has a semicolon. Nothing if there is no value, or one is no number.
std::optional<std::vector<double>> parseValueList(QString text, bool decimalComma);

/// On white paper, whatever the window looks like.
Theme paperTheme(bool greyscale);

}  // namespace phasescope
