#include "ui/manual/page_style.h"

#include <algorithm>
#include <numeric>

#include <QImage>
#include <QRegularExpression>
#include <QTextList>
#include <QTextTable>

#include "ui/manual/pages.h"

namespace phasescope {
namespace {

/// A selection for each run of one format. Unlike the fragments themselves, these survive changes of format.
QList<QTextCursor> runsOf(const QTextBlock& block) {
    QList<QTextCursor> runs;
    for (auto part = block.begin(); !part.atEnd(); ++part) {
        QTextCursor& run = runs.emplace_back(block);
        run.setPosition(part.fragment().position());
        run.setPosition(part.fragment().position() + part.fragment().length(), QTextCursor::KeepAnchor);
    }
    return runs;
}

void styleRuns(const QTextBlock& block, const Theme& theme, bool isHeader) {
    const int level = block.blockFormat().headingLevel();
    const double size = theme.textSize * (level == 1 ? 1.75 : level == 2 ? 1.25 : 1);
    for (QTextCursor& run : runsOf(block)) {
        const QTextCharFormat old = run.charFormat();
        if (old.isImageFormat()) {
            continue;
        }
        const bool typed = isCode(block) || old.fontFixedPitch();
        QFont font =
            proseFont(typed ? 0.94 * size : size, level > 0 || isHeader || old.fontWeight() > QFont::Normal);
        font.setItalic(old.fontItalic());
        if (typed) {
            font.setFamilies({"DejaVu Sans Mono", "Consolas", "Menlo"});
            font.setStyleHint(QFont::Monospace, font.styleStrategy());
        }
        QTextCharFormat format;
        format.setFont(font);
        format.setForeground(theme.ink);
        if (typed && !isCode(block)) {
            format.setBackground(theme.wash);
        }
        if (!old.anchorHref().isEmpty()) {
            format.setAnchor(true);
            format.setAnchorHref(old.anchorHref());
            format.setForeground(theme.accent);
            format.setFontUnderline(true);
        } else if (level > 0) {
            format.setAnchor(true);
            format.setAnchorNames({anchorOf(block)});
        }
        run.setCharFormat(format);
    }
}

void styleBlock(const QTextBlock& block, const Theme& theme) {
    QTextCursor cursor(block);
    const QTextTable* table = cursor.currentTable();
    styleRuns(block, theme, table != nullptr && table->cellAt(cursor).row() == 0);

    const double em = theme.textSize;
    QTextBlockFormat format = block.blockFormat();
    const auto space = [&format, em](double above, double below) {
        format.setTopMargin(above * em);
        format.setBottomMargin(below * em);
    };
    format.setLineHeight(0.3 * em, QTextBlockFormat::LineDistanceHeight);
    if (table != nullptr) {
        space(0, 0);
        format.setLineHeight(0.1 * em, QTextBlockFormat::LineDistanceHeight);
    } else if (format.headingLevel() > 0) {
        space(format.headingLevel() == 1 ? 0 : 1.4, 0.5);
    } else if (isCode(block)) {
        space(isCode(block.previous()) ? 0 : 1.2, isCode(block.next()) ? 0 : 1.2);
        format.setLeftMargin(0.8 * em);
        format.setRightMargin(0.8 * em);
        format.setNonBreakableLines(false);
    } else {
        block.textList() != nullptr ? space(0.25, 0.25) : space(0.6, 0.6);
    }
    cursor.setBlockFormat(format);
}

/// Room for each column's longest word, and the rest by the length of its text. Qt would let one long cell
/// take it all.
QList<QTextLength> columnWidths(const QTextTable& table) {
    constexpr double kLineLength = 76;  // characters
    const QRegularExpression breaks("[ –-]");
    QList<double> least(table.columns());
    QList<double> length(table.columns());
    for (int column = 0; column < table.columns(); ++column) {
        for (int row = 0; row < table.rows(); ++row) {
            const QString text = table.cellAt(row, column).lastCursorPosition().block().text();
            length[column] += static_cast<double>(text.size());
            for (const QString& word : text.split(breaks)) {
                least[column] = std::max(least[column], static_cast<double>(word.size() + 3));
            }
        }
    }
    const double needed = std::reduce(least.begin(), least.end());
    const double spare = std::max(0.0, kLineLength - needed);
    const double wholeLength = std::max(1.0, std::reduce(length.begin(), length.end()));
    QList<QTextLength> widths;
    for (int column = 0; column < table.columns(); ++column) {
        const double share = (least[column] + spare * length[column] / wholeLength) / (needed + spare);
        widths << QTextLength(QTextLength::PercentageLength, 100 * share);
    }
    return widths;
}

void styleTable(QTextTable& table, const Theme& theme) {
    // After a block of code, Qt's reader begins the first cell with an empty line.
    if (QTextCursor first = table.firstCursorPosition();
        first.atBlockEnd() && first != table.cellAt(0, 0).lastCursorPosition()) {
        first.deleteChar();
    }
    QTextTableFormat format = table.format();
    format.setColumnWidthConstraints(columnWidths(table));
    format.setBorder(0);
    format.setBorderCollapse(true);
    format.setCellSpacing(0);
    format.setCellPadding(0.4 * theme.textSize);
    format.setWidth(QTextLength(QTextLength::PercentageLength, 99));  // the columns are rounded up
    format.setTopMargin(0.7 * theme.textSize);
    format.setBottomMargin(0.7 * theme.textSize);
    table.setFormat(format);
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCellFormat cell;
            cell.setBottomBorder(1);
            cell.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            cell.setBottomBorderBrush(row == 0 ? theme.softInk : theme.tint(theme.faintInk, 0.6));
            table.cellAt(row, column).setFormat(cell);
        }
    }
}

}  // namespace

bool isCode(const QTextBlock& block) {
    return block.isValid() && block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage);
}

void stylePage(QTextDocument& document, const Theme& theme) {
    QTextCursor batch(&document);
    batch.beginEditBlock();
    document.setDefaultFont(proseFont(theme.textSize));
    document.setDocumentMargin(1.6 * theme.textSize);
    document.setIndentWidth(1.8 * theme.textSize);
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        styleBlock(block, theme);
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            styleTable(*table, theme);
        }
    }
    batch.endEditBlock();
}

void fitPictures(QTextDocument& document, const QUrl& page, double width, double devicePixelRatio) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (QTextCursor& run : runsOf(block)) {
            QTextImageFormat format = run.charFormat().toImageFormat();
            const QImage picture =
                format.isValid() ? QImage(':' + page.resolved(format.name()).path()) : QImage();
            if (picture.isNull()) {
                continue;
            }
            // The text's layout would scale it without smoothing.
            const double shown = std::clamp<double>(width, 1, picture.width());
            QImage scaled = picture.scaledToWidth(qRound(shown * devicePixelRatio), Qt::SmoothTransformation);
            scaled.setDevicePixelRatio(devicePixelRatio);
            document.addResource(QTextDocument::ImageResource, format.name(), scaled);
            format.setWidth(scaled.deviceIndependentSize().width());
            format.setHeight(scaled.deviceIndependentSize().height());
            run.setCharFormat(format);
        }
    }
}

}  // namespace phasescope
