#include "tests/app/markdown.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace phasescope {

QStringList MarkdownPage::spans() const {
    return captures(prose, "`([^`]+)`");
}

QStringList MarkdownPage::links() const {
    return captures(QString(prose).remove(QRegularExpression("`[^`]+`")), R"(\]\(([^)]+)\))");
}

QStringList MarkdownPage::anchors() const {
    const QRegularExpression punctuation(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    QStringList names;
    for (const QString& heading : captures(prose, "^#+ (.*)$")) {
        names << heading.toLower().remove(punctuation).replace(' ', '-');
    }
    return names;
}

QDir sourceRoot() {
    return {PHASESCOPE_SOURCE_DIR};
}

QString sourceText(const QString& path) {
    QFile file(sourceRoot().filePath(path));
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll()) : QString();
}

QStringList markdownPaths() {
    QStringList paths{"README.md"};
    QDirIterator pages(sourceRoot().filePath("docs"), {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
    while (pages.hasNext()) {
        paths << sourceRoot().relativeFilePath(pages.next());
    }
    paths.sort();
    return paths;
}

MarkdownPage readMarkdown(const QString& path) {
    const QString text = sourceText(path);
    const QRegularExpression block(R"(^ *```(\w*)\n((?s:.*?))^ *```$|(?<=\n\n)((?: {4}.*\n+)+))",
                                   QRegularExpression::MultilineOption);
    MarkdownPage page{.path = path};
    qsizetype end = 0;
    for (const QRegularExpressionMatch& match : block.globalMatch(text)) {
        const QString before = text.mid(end, match.capturedStart() - end);
        const QString indented = match.captured(3).remove(QRegularExpression("(?m)^ {4}"));
        page.blocks.append({(match.captured(2) + indented).trimmed() + '\n', match.captured(1),
                            captures(before, R"(`([\w-]+\.\w+)`:\s*\z)").value(0)});
        page.prose += before;
        end = match.capturedEnd();
    }
    page.prose += text.mid(end);
    return page;
}

QStringList captures(const QString& text, const QString& pattern) {
    QStringList found;
    const QRegularExpression expression(pattern, QRegularExpression::MultilineOption);
    for (const QRegularExpressionMatch& match : expression.globalMatch(text)) {
        found << match.captured(1);
    }
    return found;
}

}  // namespace phasescope
