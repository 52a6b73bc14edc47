#pragma once

#include <QByteArray>
#include <QSizeF>
#include <QString>

namespace phasescope {

struct SvgPage {
    QString title;
    QSizeF millimetres;
    QSizeF units;  ///< the same size, as it was painted
};

/// QSvgGenerator writes the painter's whole state at each change of it. This keeps what each shape uses.
QByteArray trimmedSvg(const QByteArray& generated, const SvgPage& page);

}  // namespace phasescope
