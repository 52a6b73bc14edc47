#pragma once

#include <QXmlStreamReader>

#include "tests/support/models.h"
#include "ui/document/files/model_sources.h"
#include "ui/export/figure_file.h"

namespace phasescope {

/// A library id, or the text of a model.
inline Scenario exportedScenario(const std::string& model) {
    return openingScenario(modelFrom(libraryText(QString::fromStdString(model)).value_or(model)));
}

inline Plate plateOf(const Figure& figure, const Scenario& scenario,
                     std::optional<Animation> animation = {}) {
    return {figure, computeFilm(scriptFor(figure, scenario, animation))};
}

/// The runs of text in an SVG, joined; "unreadable" if it is not well formed.
inline QString textIn(const QByteArray& svg) {
    QXmlStreamReader reader(svg);
    QString text;
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text") {
            text += reader.readElementText();
        }
    }
    return reader.hasError() ? "unreadable" : text;
}

}  // namespace phasescope
