#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include <QColor>
#include <QFont>
#include <QPen>

namespace phasescope {

/// The colours and sizes of everything that we draw. The palette is Okabe–Ito's, which readers with any
/// common colour blindness can tell apart.
struct Theme {
    QColor paper{0xFFFFFF};
    QColor ink{0x202124};
    QColor softInk{0x5F6368};
    QColor faintInk{0xBFC3C9};
    QColor wash{0xF1F2F4};
    QColor accent{0x0072B2};
    QColor error{0xB3261E};
    std::vector<QColor> variables{0x009E73, 0xD55E00, 0x0072B2, 0xCC79A7, 0xE69F00, 0x56B4E9};
    std::vector<QColor> orbits{0x0072B2, 0x8E5BB5, 0x56B4E9, 0xCC79A7};
    std::vector<QColor> regions{0x56B4E9, 0xE69F00, 0x009E73, 0xCC79A7, 0xF0E442, 0xD55E00, 0x0072B2};

    std::array<QColor, 3> methods{0xB5367F, 0xE69F00, 0x56B4E9};  ///< Euler, Heun, RK4
    QColor extinction{0xC6C8D0};
    QColor steady{0x9CC7E6};
    QColor cycles{0xF0C678};
    QColor several{0xD3A9D0};
    QColor closed{0x8FD3BC};
    QColor unbounded{0xE89B7C};
    QColor cycleInk{0xB57700};

    double textSize = 15;  ///< of tick labels, in pixels
    double scale = 1;      ///< of line widths and markers

    double shadeStrength = 0.2;
    bool marksSelection = true;

    QColor variable(std::size_t index) const { return variables[index % variables.size()]; }
    QColor orbit(std::size_t index) const { return orbits[index % orbits.size()]; }
    QColor region(std::size_t index) const { return regions[index % regions.size()]; }

    /// The opaque colour of `strength` parts of `colour` on the paper.
    QColor tint(const QColor& colour, double strength) const;

    bool operator==(const Theme&) const = default;
};

enum class Colours { Light, Dark, HighContrast };

/// With type of this size, and lines and markers in proportion.
Theme themeOf(Colours colours, double textSize = Theme().textSize);

/// Fonts are sized in pixels and unhinted, so that a layout holds on any device and at any scale.
QFont proseFont(double pixels, bool bold = false);
QFont mathsFont(double pixels, bool italic);

}  // namespace phasescope
