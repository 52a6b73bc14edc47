#include "ui/document/files/json_fields.h"

#include <cmath>

#include <QCoreApplication>

#include "ui/text/names.h"

namespace phasescope {

class JsonFields {
    Q_DECLARE_TR_FUNCTIONS(JsonFields)
};

Field Field::operator[](const QString& key) const {
    if (*this && !value_.isObject()) {
        refuse(JsonFields::tr("expected named values in braces"));
    }
    return Field(value_.toObject().value(key), place_.isEmpty() ? key : place_ + '.' + key);
}

QStringList Field::keys() const {
    if (*this && !value_.isObject()) {
        refuse(JsonFields::tr("expected named values in braces"));
    }
    return value_.toObject().keys();
}

std::vector<Field> Field::items(std::size_t limit) const {
    if (*this && !value_.isArray()) {
        refuse(JsonFields::tr("expected a list"));
    }
    if (static_cast<std::size_t>(value_.toArray().size()) > limit) {
        throw DamagedDocument{placed(place_, JsonFields::tr("more than the limit of %1 items").arg(limit)),
                              true};
    }
    std::vector<Field> fields;
    for (const QJsonValueRef item : value_.toArray()) {
        fields.emplace_back(item, place_ + '[' + QString::number(fields.size()) + ']');
    }
    return fields;
}

double Field::number() const {
    if (!value_.isDouble()) {
        refuse(JsonFields::tr("expected a number"));
    }
    return value_.toDouble();
}

double Field::positive() const {
    if (number() <= 0) {
        refuse(JsonFields::tr("expected a positive number"));
    }
    return number();
}

std::size_t Field::index(std::size_t count) const {
    if (number() < 0 || number() >= static_cast<double>(count) || number() != std::floor(number())) {
        refuse(JsonFields::tr("expected a whole number below %1").arg(count));
    }
    return static_cast<std::size_t>(number());
}

bool Field::flag() const {
    if (!value_.isBool()) {
        refuse(JsonFields::tr("expected true or false"));
    }
    return value_.toBool();
}

QString Field::word() const {
    if (!value_.isString()) {
        refuse(JsonFields::tr("expected text in quotation marks"));
    }
    // Qt drops a byte order mark that begins a string, so none is kept anywhere.
    return value_.toString().remove(QChar::ByteOrderMark);
}

std::size_t Field::oneOf(const QStringList& words) const {
    const qsizetype place = words.indexOf(word());
    if (place < 0) {
        refuse(JsonFields::tr("expected one of: %1").arg(words.join(", ")));
    }
    return static_cast<std::size_t>(place);
}

std::string Field::text() const {
    if (!value_.isArray()) {
        return word().toStdString();
    }
    std::string lines;
    for (const QJsonValueRef line : value_.toArray()) {
        lines += Field(line, place_).word().toStdString() + '\n';
    }
    return lines.substr(0, lines.size() - 1);
}

LocalText Field::localText() const {
    if (!value_.isObject()) {
        return {*this ? text() : std::string()};
    }
    LocalText result;
    for (const QString& language : keys()) {
        (language == "en" ? result.text : result.translations[language.toStdString()]) =
            (*this)[language].text();
    }
    return result;
}

Range Field::range() const {
    const std::vector<Field> ends = items();
    if (ends.size() != 2 || !(ends[0].number() < ends[1].number()) ||
        !std::isfinite(ends[1].number() - ends[0].number())) {
        refuse(JsonFields::tr("expected a low end and a high end"));
    }
    return {ends[0].number(), ends[1].number()};
}

void Field::refuse(const QString& reason) const {
    throw DamagedDocument{place_.isEmpty() ? reason : placed(place_, reason)};
}

QJsonValue linesJson(const std::string& text) {
    return QJsonArray::fromStringList(QString::fromStdString(text).split('\n'));
}

QJsonValue localTextJson(const LocalText& text) {
    if (text.translations.empty()) {
        return QString::fromStdString(text.text);
    }
    QJsonObject object{{"en", QString::fromStdString(text.text)}};
    for (const auto& [language, translation] : text.translations) {
        object[QString::fromStdString(language)] = QString::fromStdString(translation);
    }
    return object;
}

}  // namespace phasescope
