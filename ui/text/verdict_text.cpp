#include "ui/text/verdict_text.h"

#include <QCoreApplication>

#include "ui/text/diagnostic_text.h"
#include "ui/text/markup.h"
#include "ui/text/numbers.h"

namespace phasescope {

class VerdictText {
    Q_DECLARE_TR_FUNCTIONS(VerdictText)
};

namespace {

QString witnessText(const std::optional<State>& witness) {
    return witness ? maths(formatPoint(*witness, 3)) : QString();
}

QString certainty(bool proved) {
    return proved ? VerdictText::tr("Proved in this view.")
                  : VerdictText::tr("Sampled in this view, not proved.");
}

QString lyapunovFaultText(const LyapunovResult& result) {
    const QString v = symbol("V");
    const QString where = witnessText(result.witness);
    switch (result.fault) {
        case LyapunovFault::Increases:
            return VerdictText::tr("Not a Lyapunov function in this view: %1 increases at %2.").arg(v, where);
        case LyapunovFault::NotDefinite:
            return VerdictText::tr(
                       "Not a Lyapunov function in this view: %1 is no larger at %2 than at the equilibrium.")
                .arg(v, where);
        case LyapunovFault::Undefined:
            return VerdictText::tr("Not a Lyapunov function in this view: %1 is undefined at %2.")
                .arg(v, where);
        case LyapunovFault::Constant:
            return VerdictText::tr("%1 does not depend on the variables, so it shows nothing.").arg(v);
        case LyapunovFault::NotAutonomous:
            return VerdictText::tr("The criterion does not apply to equations that depend on time.");
        default: return VerdictText::tr("This view holds no equilibrium for %1 to be about.").arg(v);
    }
}

QString dulacFaultText(const DulacResult& result) {
    switch (result.fault) {
        case DulacFault::ChangesSign:
            return VerdictText::tr("Inconclusive: the divergence is positive at %1 and negative at %2.")
                .arg(witnessText(result.positiveAt), witnessText(result.negativeAt));
        case DulacFault::Vanishes:
            return VerdictText::tr("Inconclusive: the divergence is 0 over a whole region.");
        case DulacFault::NotSmooth:
            return VerdictText::tr("Inconclusive: the weighted field is not smooth inside this view.");
        case DulacFault::NotPlanar: return VerdictText::tr("The criterion applies to two variables only.");
        case DulacFault::NotAutonomous:
            return VerdictText::tr("The criterion does not apply to equations that depend on time.");
        case DulacFault::None: break;
    }
    return VerdictText::tr("Inconclusive.");
}

}  // namespace

QString lyapunovVerdictText(const Snapshot& snapshot) {
    if (!snapshot.lyapunov) {
        return VerdictText::
            tr("Type a function of the variables. %1 stands for a coordinate of the selected equilibrium.")
                .arg(QString::fromStdString(snapshot.model().variables[0].name) + '*');
    }
    if (!snapshot.lyapunov->result) {
        return describe(snapshot.lyapunov->diagnostics.front());
    }
    const LyapunovResult& result = *snapshot.lyapunov->result;
    const QString rate = maths(symbol("dV") + '/' + symbol("dt"));
    const QString at =
        result.equilibrium ? witnessText(snapshot.equilibria->points[*result.equilibrium].state) : QString();
    QString verdict;
    switch (result.verdict) {
        case LyapunovVerdict::Strict:
            verdict =
                VerdictText::tr(
                    "Strict Lyapunov function: %1 is negative except at %2, which is asymptotically stable.")
                    .arg(rate, at);
            break;
        case LyapunovVerdict::Weak:
            verdict = VerdictText::tr("Weak Lyapunov function: %1 is never positive, so %2 is stable.")
                          .arg(rate, at);
            break;
        case LyapunovVerdict::Conserved:
            verdict = VerdictText::tr("First integral: %1 is 0, so each orbit stays on one level.").arg(rate);
            break;
        case LyapunovVerdict::Fails: return lyapunovFaultText(result);
    }
    return verdict + ' ' + certainty(result.proved);
}

QString dulacVerdictText(const Snapshot& snapshot) {
    if (!snapshot.dulac) {
        return VerdictText::tr("Type a function of the variables. 1 gives Bendixson’s criterion.");
    }
    if (!snapshot.dulac->result) {
        return describe(snapshot.dulac->diagnostics.front());
    }
    const DulacResult& result = *snapshot.dulac->result;
    if (result.verdict == DulacVerdict::Inconclusive) {
        return dulacFaultText(result);
    }
    return (result.sign > 0
                ? VerdictText::tr("No closed orbit lies in this view: the divergence is positive.")
                : VerdictText::tr("No closed orbit lies in this view: the divergence is negative.")) +
           ' ' + certainty(result.proved);
}

}  // namespace phasescope
