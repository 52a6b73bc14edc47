#pragma once

#include <QCommandLineParser>

namespace phasescope {

/// The arguments and options of a command. The parser, the help and the manual page are all made from it.
struct Usage {
    struct Argument {
        QString name;
        QString description;
        QString syntax;  ///< as in the line of usage, if that is not the name
    };

    QList<Argument> arguments;
    QList<QCommandLineOption> options;

    void addPositionalArgument(const QString& name, const QString& description, const QString& syntax = {}) {
        arguments.append({name, description, syntax.isEmpty() ? name : syntax});
    }
    void addOptions(const QList<QCommandLineOption>& more) { options.append(more); }
    void applyTo(QCommandLineParser& parser) const { parser.addOptions(options); }
};

}  // namespace phasescope
