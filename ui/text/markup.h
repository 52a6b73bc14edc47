#pragma once

#include <string_view>
#include <vector>

#include <QStringList>

namespace phasescope {

// Sentences and labels mix prose with mathematics. The mathematics is marked with private-use
// characters, which pass through translation placeholders and which nobody types, so that users'
// text needs no escaping and is never taken for markup.

/// Marks a name of the model language, to be set in italics with its Greek letter and subscript.
QString symbol(std::string_view name);

/// Marks text to be set upright in the maths font. It may hold symbols.
QString maths(const QString& text);

/// An integer in Unicode superscript digits.
QString superscript(int value);

struct TextRun {
    enum class Face { Prose, Upright, Italic };
    enum class Level { Base, Subscript, Superscript };

    QString text;
    Face face = Face::Prose;
    Level level = Level::Base;

    bool operator==(const TextRun&) const = default;
};

std::vector<TextRun> textRuns(const QString& marked);

/// Splits at the spaces where a line may break: those outside the mathematics.
QStringList words(const QString& marked);

/// Without the marks, and with names as they are typed: for the terminal and for screen readers.
QString plainText(QString marked);

}  // namespace phasescope
