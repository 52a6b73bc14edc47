#pragma once

#include <QStringList>

/// The words for each enumeration, in its order, in files and on the command line.
namespace phasescope::file_words {
inline const QStringList kMethods{"auto", "euler", "heun", "rk4"};
inline const QStringList kSeparators{"tab", "semicolon", "comma", "spaces"};
inline const QStringList kDecimalMarks{"point", "comma"};
inline const QStringList kLosses{"linear", "log"};
inline const QStringList kFits{"none", "guessed", "all", "data"};
}  // namespace phasescope::file_words
