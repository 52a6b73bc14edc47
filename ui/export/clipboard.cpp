#include "ui/export/clipboard.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

#include "ui/export/figure_file.h"

namespace phasescope {

void copyToClipboard(const Plate& plate) {
    auto* data = new QMimeData;
    data->setImageData(plate.image(plate.pixels()));
    data->setData("image/svg+xml", encodeFigure(FigureFormat::Svg, plate));
    QGuiApplication::clipboard()->setMimeData(data);
}

}  // namespace phasescope
