#pragma once

#include <complex>
#include <optional>
#include <span>

#include <QString>

namespace phasescope {

/// A number for reading: `digits` significant digits at most, a true minus sign, the user's decimal
/// mark, and 5×10⁶ for large and small magnitudes.
QString formatNumber(double value, int digits = 4);

/// A number for an edit box, in a form that parseNumber() reads back.
QString editableNumber(double value, int digits = 6);

/// "×10⁶" without the sign: "10⁶".
QString powerOfTen(int exponent);

/// "(1.5, 1.875)", with semicolons where the decimal mark is a comma.
QString formatPoint(std::span<const double> point, int digits = 4);

/// "−1, 0.1 ± 0.412i": conjugates are written once.
QString formatEigenvalues(std::span<const std::complex<double>> values, int digits = 3);

QString listSeparator();

/// The fewest digits, from `least` up, that tell the two numbers apart.
int digitsToSeparate(double a, double b, int least = 4);

/// Reads 0.5, 0,5, −2e6, "2 000" and 1/3. Anything else, or a result that is not finite, gives nothing.
std::optional<double> parseNumber(QString text);

}  // namespace phasescope
