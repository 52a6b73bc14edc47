#include "ui/export/figure_file.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QDir>
#include <QImage>
#include <QPdfWriter>
#include <QSaveFile>
#include <QSvgGenerator>

#include "ui/text/names.h"

namespace phasescope {
namespace {

void encodePng(QIODevice& output, const Figure& figure, const SnapshotPtr& snapshot) {
    const double scale = figure.dpi / kLayoutDpi;
    QImage image((figure.size * scale).toSize(), QImage::Format_RGB32);
    paintFigure(image, scale, figure, snapshot);
    image.setDotsPerMeterX(qRound(figure.dpi / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    image.save(&output, "PNG");
}

void encodePdf(QIODevice& output, const Figure& figure, const SnapshotPtr& snapshot) {
    QPdfWriter writer(&output);
    writer.setCreator("Phasescope");
    writer.setTitle(titleOf(snapshot->model()));
    writer.setResolution(static_cast<int>(kLayoutDpi));
    writer.setPageSize(QPageSize(figure.size / kLayoutDpi, QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    paintFigure(writer, 1, figure, snapshot);
}

void encodeSvg(QIODevice& output, const Figure& figure, const SnapshotPtr& snapshot) {
    QSvgGenerator generator;
    generator.setOutputDevice(&output);
    generator.setResolution(static_cast<int>(kLayoutDpi));
    generator.setSize(figure.size.toSize());
    generator.setViewBox(QRectF({}, figure.size));
    generator.setTitle(titleOf(snapshot->model()).toHtmlEscaped());  // Qt 6.4 writes it as it is
    generator.setDescription("Phasescope");
    paintFigure(generator, 1, figure, snapshot);
}

}  // namespace

std::optional<FigureFormat> figureFormatOf(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    for (const auto& [name, format] :
         {std::pair("png", FigureFormat::Png), {"pdf", FigureFormat::Pdf}, {"svg", FigureFormat::Svg}}) {
        if (suffix == name) {
            return format;
        }
    }
    return std::nullopt;
}

QByteArray encodeFigure(FigureFormat format, const Figure& figure, const SnapshotPtr& snapshot) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    switch (format) {
        case FigureFormat::Png: encodePng(buffer, figure, snapshot); break;
        case FigureFormat::Pdf: encodePdf(buffer, figure, snapshot); break;
        case FigureFormat::Svg: encodeSvg(buffer, figure, snapshot); break;
    }
    return buffer.data();
}

std::optional<QString> writeFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.commit()) {
        return std::nullopt;
    }
    return QCoreApplication::translate("Files", "%1: cannot be written: %2")
        .arg(QDir::toNativeSeparators(path), file.errorString());
}

}  // namespace phasescope
