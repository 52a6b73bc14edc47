#include "ui/export/formats/svg.h"

#include <cmath>
#include <vector>

#include <QMap>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <QXmlStreamWriter>

#include "ui/style/theme.h"

namespace phasescope {
namespace {

using SvgAttributes = QMap<QString, QString>;

/// What a shape inherits from our root element.
SvgAttributes rootStyle() {
    return {{"fill", "none"},
            {"fill-rule", "nonzero"},
            {"stroke-linecap", "round"},
            {"stroke-linejoin", "round"}};
}

bool isImplied(const QString& name, const QString& value) {
    static const SvgAttributes implied = [] {
        SvgAttributes all{{"stroke", "none"},        {"stroke-width", "1"},    {"stroke-opacity", "1"},
                          {"fill-opacity", "1"},     {"opacity", "1"},         {"stroke-dashoffset", "0"},
                          {"vector-effect", "none"}, {"font-style", "normal"}, {"font-weight", "400"}};
        all.insert(rootStyle());
        return all;
    }();
    return implied.value(name) == value;
}

QString hundredths(double value) {
    return QString::number(std::round(100 * value) / 100 + 0.0, 'g', 9);
}

QString withShortNumbers(const QString& text) {
    static const QRegularExpression decimal(R"(-?\d+(\.\d+(e-\d+)?|e-\d+))");
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : decimal.globalMatch(text)) {
        result += text.mid(done, match.capturedStart() - done) + hundredths(match.capturedView().toDouble());
        done = match.capturedEnd();
    }
    return (result + text.mid(done)).trimmed();
}

/// For readers who lack our fonts.
QString withFallbacks(const QString& family) {
    const QStringList serif = mathsFont(1, false).families();
    return serif.contains(family) ? serif.join(',') + ",serif"
                                  : proseFont(1).families().join(',') + ",sans-serif";
}

void writeShape(QXmlStreamWriter& writer, QXmlStreamReader& reader, const SvgAttributes& attributes) {
    static const QStringList geometry{
        "points",          "d", "x", "y", "cx", "cy", "r", "rx", "ry", "width", "height", "stroke-width",
        "stroke-dasharray"};
    const bool text = reader.name() == u"text";
    const bool stroked = attributes.value("stroke") != "none";
    const bool filled = attributes.value("fill") != "none";
    if (attributes.contains("d") && attributes["d"].isEmpty()) {
        return;
    }
    writer.writeStartElement(reader.name().toString());
    for (const auto& [name, value] : attributes.asKeyValueRange()) {
        const bool unused = name == "transform" || (!text && name.startsWith("font")) ||
                            (!stroked && name.startsWith("stroke")) || (!filled && name.startsWith("fill"));
        if (!unused && !isImplied(name, value)) {
            writer.writeAttribute(name, name == "font-family"     ? withFallbacks(value)
                                        : geometry.contains(name) ? withShortNumbers(value)
                                                                  : value);
        }
    }
    if (text) {
        writer.writeCharacters(reader.readElementText());
    }
    writer.writeEndElement();
    writer.writeCharacters("\n");
}

/// XML cannot hold control characters, which a user may paste.
QByteArray withoutControls(QByteArray bytes) {
    return bytes.removeIf([](char c) { return c >= 0 && c < ' ' && c != '\n'; });
}

}  // namespace

QByteArray trimmedSvg(const QByteArray& generated, const SvgPage& page) {
    QByteArray result;
    QXmlStreamWriter writer(&result);
    writer.writeStartDocument();
    writer.writeStartElement("svg");
    writer.writeAttribute("xmlns", "http://www.w3.org/2000/svg");
    writer.writeAttribute("width", hundredths(page.millimetres.width()) + "mm");
    writer.writeAttribute("height", hundredths(page.millimetres.height()) + "mm");
    writer.writeAttribute("viewBox",
                          "0 0 " + hundredths(page.units.width()) + ' ' + hundredths(page.units.height()));
    const SvgAttributes style = rootStyle();
    for (const auto& [name, value] : style.asKeyValueRange()) {
        writer.writeAttribute(name, value);
    }
    writer.writeTextElement("title", QString::fromUtf8(withoutControls(page.title.toUtf8())));

    QXmlStreamReader reader(withoutControls(generated));
    std::vector<SvgAttributes> groups(1);
    QString transform;
    writer.writeStartElement("g");
    while (!reader.atEnd()) {
        reader.readNext();
        if (reader.isEndElement() && reader.name() == u"g") {
            groups.pop_back();
        }
        if (!reader.isStartElement() || (groups.size() == 1 && reader.name() != u"g")) {
            continue;
        }
        SvgAttributes attributes = groups.back();
        for (const QXmlStreamAttribute& attribute : reader.attributes()) {
            attributes[attribute.qualifiedName().toString()] = attribute.value().toString();
        }
        if (reader.name() == u"g") {
            groups.push_back(std::move(attributes));
            continue;
        }
        if (attributes.value("transform", "matrix(1,0,0,1,0,0)") != transform) {
            transform = attributes.value("transform", "matrix(1,0,0,1,0,0)");
            writer.writeEndElement();
            writer.writeStartElement("g");
            writer.writeAttribute("transform", transform);
        }
        writeShape(writer, reader, attributes);
    }
    writer.writeEndDocument();
    return result;
}

}  // namespace phasescope
