#pragma once

#include <QStringList>

namespace phasescope {

/// As one would type it in haste: without case, accents or typographic signs, so that "l'equilibre" finds
/// "l’Équilibre". Each character keeps its place.
QString folded(QString text);

/// The words of a query, folded.
QStringList searchWords(const QString& query);

bool holdsAll(const QString& foldedText, const QStringList& words);

}  // namespace phasescope
