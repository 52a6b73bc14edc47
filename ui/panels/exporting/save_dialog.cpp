#include "ui/panels/exporting/save_dialog.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>

#include "ui/document/saved_work.h"

namespace phasescope {

class SaveDialog {
    Q_DECLARE_TR_FUNCTIONS(SaveDialog)
};

QString proposedFileName(const DocumentState& state) {
    if (state.origin && !state.origin->path.isEmpty()) {
        return QFileInfo(state.origin->path).completeBaseName();
    }
    // A title such as "HH_2" was a file's name, and is kept to the letter.
    static const QRegularExpression usable(R"(^[\p{L}\p{N}][\p{L}\p{N}_.-]*\z)");
    static const QRegularExpression awkward(R"([^\p{L}\p{N}]+)");
    const QString title = titleOf(state);
    return !state.title.empty() && title.contains(usable)
               ? title
               : title.toLower().split(awkward, Qt::SkipEmptyParts).join('-').left(60);
}

void askWhereToSave(QWidget& parent, const SaveQuestion& question, const PathChosen& chosen) {
    const QString ending = '.' + question.suffix;
    auto* dialog = new QFileDialog(&parent, question.title, question.folder, question.filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(question.suffix);
    dialog->selectFile(question.name + ending);
    QObject::connect(dialog, &QFileDialog::fileSelected, &parent,
                     [&parent, ending, chosen](const QString& typed) {
                         // Qt takes the ".5" of "K=3.5" for a suffix, and then has not asked about the file
                         // that we write.
                         const bool complete = typed.endsWith(ending, Qt::CaseInsensitive);
                         const QString path = complete ? typed : typed + ending;
                         if (complete || !QFileInfo::exists(path)) {
                             chosen(path);
                         } else {
                             askBeforeReplacing(parent, path, [chosen, path] { chosen(path); });
                         }
                     });
    dialog->open();
}

void askWhereToExport(QWidget& parent, const QString& name, const QString& suffix, const PathChosen& chosen) {
    askWhereToSave(parent,
                   {.title = SaveDialog::tr("Export"),
                    .filter = SaveDialog::tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix),
                    .name = name,
                    .suffix = suffix},
                   chosen);
}

void askBeforeReplacing(QWidget& parent, const QString& path, const std::function<void()>& agreed) {
    auto* question =
        new QMessageBox(QMessageBox::Warning, "Phasescope",
                        SaveDialog::tr("%1 already exists. Replace it?").arg(QFileInfo(path).fileName()),
                        QMessageBox::Yes | QMessageBox::No, &parent);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setTextFormat(Qt::PlainText);
    question->setDefaultButton(QMessageBox::No);
    QObject::connect(question, &QDialog::finished, &parent, [agreed](int answer) {
        if (answer == QMessageBox::Yes) {
            agreed();
        }
    });
    question->open();
}

}  // namespace phasescope
