#pragma once

#include <complex>
#include <optional>
#include <string_view>
#include <vector>

#include <QJsonArray>
#include <QJsonValue>
#include <QStringList>

namespace phasescope {

// Results go to standard output and messages to standard error, as UTF-8 without markup.

void printResult(const QString& text);
void printLine(const QString& text = {});
void printMessage(const QString& text);
void printJson(const QJsonValue& arrayOrObject);

/// Rows in aligned columns, indented.
void printTable(const std::vector<QStringList>& rows);

/// Throws a Failure with the reason why a file could not be written, if there is one.
void failIfUnwritten(const std::optional<QString>& error);

/// Throws a Failure if the results could not all be written.
void finishOutput();

inline QJsonValue toJson(double value) {
    return value;
}
inline QJsonValue toJson(std::complex<double> value) {
    return QJsonArray{value.real(), value.imag()};
}
inline QJsonValue toJson(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// Numbers, or lists of them to any depth.
template <typename Items>
    requires(!std::is_convertible_v<Items, std::string_view>) && requires(Items items) { items.begin(); }
QJsonValue toJson(const Items& items) {
    QJsonArray array;
    for (const auto& item : items) {
        array.append(toJson(item));
    }
    return array;
}

template <typename Items, typename Convert>
QJsonArray toJson(const Items& items, Convert convert) {
    QJsonArray array;
    for (const auto& item : items) {
        array.append(convert(item));
    }
    return array;
}

}  // namespace phasescope
