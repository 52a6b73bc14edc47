#pragma once

#include <QDir>
#include <QStringList>

namespace phasescope {

/// A page of the manual, or the README, as far as the tests need to understand Markdown.
struct MarkdownPage {
    struct Block {
        QString text;
        QString language;  ///< of a fence
        QString fileName;  ///< if the paragraph before it ends with one, and a colon
    };

    QString path;   ///< from the root of the sources
    QString prose;  ///< all but the blocks
    QList<Block> blocks;

    /// What is between backquotes in the prose.
    QStringList spans() const;
    QStringList links() const;
    QStringList anchors() const;
};

QDir sourceRoot();
QString sourceText(const QString& path);
QStringList markdownPaths();
MarkdownPage readMarkdown(const QString& path);

/// The first group of each match. In the pattern, ^ and $ are the ends of lines.
QStringList captures(const QString& text, const QString& pattern);

}  // namespace phasescope
