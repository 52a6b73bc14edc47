#include "app/output.h"

#include <algorithm>
#include <iostream>

#include <QJsonDocument>
#include <QJsonObject>

#include "app/command.h"
#include "ui/text/markup.h"

namespace phasescope {

void printResult(const QString& text) {
    std::cout << plainText(text).toStdString();
}

void printLine(const QString& text) {
    printResult(text + '\n');
}

void printMessage(const QString& text) {
    std::cerr << plainText(text).toStdString() << '\n';
}

void printJson(const QJsonValue& arrayOrObject) {
    const QJsonDocument document = arrayOrObject.isArray() ? QJsonDocument(arrayOrObject.toArray())
                                                           : QJsonDocument(arrayOrObject.toObject());
    std::cout << document.toJson(QJsonDocument::Compact).toStdString() << '\n';
}

void printTable(const std::vector<QStringList>& rows) {
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype i = 0; i < row.size(); ++i) {
            widths[i] = std::max(widths[i], plainText(row[i]).size());
        }
    }
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype i = 0; i < row.size(); ++i) {
            line += "  " + plainText(row[i]).leftJustified(i + 1 < row.size() ? widths[i] : 0);
        }
        printLine(line);
    }
}

void failIfUnwritten(const std::optional<QString>& error) {
    if (error) {
        throw Failure{ExitStatus::WorkFailed, *error};
    }
}

void finishOutput() {
    if (!std::cout.flush()) {
        throw Failure{ExitStatus::WorkFailed,
                      Cli::tr("The results could not be written to standard output.")};
    }
}

}  // namespace phasescope
