#pragma once

#include <ostream>

#include <QString>

#include <gmock/gmock.h>

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

namespace phasescope {

// NOLINTNEXTLINE(readability-identifier-naming): named like GoogleMock's own matchers
MATCHER_P(Says, words, "") {
    return arg.contains(QString(words));
}

}  // namespace phasescope
