#pragma once

#include <vector>

#include "ui/typeset/math_box.h"

namespace phasescope {

// The constructions of TeX's math mode that we need. `size` is the type size in pixels.

constexpr double kMathsToProse = 1.18;  // STIX looks smaller than DejaVu at one size

/// One line of text marked up as in ui/text/markup.h; `size` is that of its prose.
MathBox typesetLine(const QString& marked, double size, bool bold = false);

/// Like typesetLine(), broken into lines of at most `width`. The origin is on the first line.
MathBox typesetParagraph(const QString& marked, double size, double width, bool bold = false);

/// Like typesetLine(), for mathematics alone; `size` is that of the maths font.
MathBox typesetMaths(const QString& marked, double size);

MathBox fraction(const MathBox& numerator, const MathBox& denominator, double size);
MathBox raisedTo(MathBox base, const MathBox& exponent, double size);
MathBox inBrackets(const MathBox& inside, double size);
MathBox inBars(const MathBox& inside, double size);
MathBox squareRoot(const MathBox& inside, double size);

/// Cells by rows, centred in their columns, in tall brackets.
MathBox matrix(const std::vector<std::vector<MathBox>>& rows, double size);

}  // namespace phasescope
