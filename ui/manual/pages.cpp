#include "ui/manual/pages.h"

#include <QFile>
#include <QLocale>
#include <QRegularExpression>
#include <QTextDocument>

#include "ui/text/search.h"

namespace phasescope {
namespace {

QString embeddedText(const QString& path) {
    QFile file(':' + path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QString translationSuffix() {
    return '.' + QLocale::languageToCode(QLocale().language()) + ".md";
}

QList<QUrl> listedPages() {
    QList<QUrl> pages;
    const QString readme = embeddedText("/README.md");
    const QRegularExpression link(R"(\]\(docs/([\w/-]+)\.md\))");
    for (const QRegularExpressionMatch& match : link.globalMatch(readme, readme.indexOf("\n## Manual"))) {
        pages << manualPage(match.captured(1));
    }
    return pages;
}

}  // namespace

QUrl manualPage(const QString& name) {
    const QString stem = "/docs/" + name;
    return {"qrc:" + stem + (QFile::exists(':' + stem + translationSuffix()) ? translationSuffix() : ".md")};
}

bool isTranslated(const QUrl& page) {
    return QLocale().language() == QLocale::English || page.path().endsWith(translationSuffix());
}

void readPage(const QUrl& place, QTextDocument& document) {
    document.setMarkdown(embeddedText(place.path()),
                         QTextDocument::MarkdownFeatures(QTextDocument::MarkdownDialectGitHub) |
                             QTextDocument::MarkdownNoHTML);
}

QString anchorOf(const QTextBlock& heading) {
    const QRegularExpression punctuation(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.text().toLower().remove(punctuation).replace(' ', '-');
}

std::vector<ManualSection> manualSections() {
    std::vector<ManualSection> sections;
    for (const QUrl& page : listedPages()) {
        QTextDocument document;
        readPage(page, document);
        for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
            if (block == document.begin()) {
                sections.push_back({page, block.text(), true});
            } else if (block.blockFormat().headingLevel() == 2) {
                sections.push_back({page.resolved('#' + anchorOf(block)), block.text()});
            }
            sections.back().text += folded(block.text()) + ' ';
        }
    }
    return sections;
}

}  // namespace phasescope
