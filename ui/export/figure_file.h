#pragma once

#include <optional>

#include <QByteArray>

#include "ui/export/figure.h"

namespace phasescope {

enum class FigureFormat { Png, Pdf, Svg };

/// By the ending of the file's name.
std::optional<FigureFormat> figureFormatOf(const QString& path);

QByteArray encodeFigure(FigureFormat format, const Figure& figure, const SnapshotPtr& snapshot);

/// Replaces the file whole or not at all. Returns why it failed, or nothing.
std::optional<QString> writeFile(const QString& path, const QByteArray& bytes);

}  // namespace phasescope
