#pragma once

#include <string>
#include <vector>

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>

#include "core/model/box.h"
#include "core/model/local_text.h"

namespace phasescope {

/// Thrown while a document is read.
struct DamagedDocument {
    QString reason;  ///< it names the field
    bool tooLarge = false;
};

/// A value of a JSON file with its place there. Asking for the wrong type throws DamagedDocument.
class Field {
public:
    explicit Field(QJsonValue value, QString place = {})
        : value_(std::move(value)), place_(std::move(place)) {}

    explicit operator bool() const { return !value_.isUndefined() && !value_.isNull(); }

    /// An absent object has no keys, and an absent list no items.
    Field operator[](const QString& key) const;
    QStringList keys() const;
    std::vector<Field> items(std::size_t limit = 10'000) const;

    double number() const;
    double positive() const;
    /// A whole number below `count`.
    std::size_t index(std::size_t count) const;
    bool flag() const;
    QString word() const;
    /// The place of the word among `words`.
    std::size_t oneOf(const QStringList& words) const;
    /// A string, or a list of its lines.
    std::string text() const;
    LocalText localText() const;
    Range range() const;

    [[noreturn]] void refuse(const QString& reason) const;

private:
    QJsonValue value_;
    QString place_;
};

QJsonValue linesJson(const std::string& text);
QJsonValue localTextJson(const LocalText& text);

}  // namespace phasescope
