#include "tests/app/program.h"

namespace phasescope {
namespace {

using testing::HasSubstr;

class FitCommand : public Program {
protected:
    FitCommand() {
        write("line.ode", "x' = a*b\npar a=1, b=2\n");
        write("line.csv",
              "ann\xE9"
              "es;x\r\n0;2,0\r\n1;4,0\r\n2;5,0\r\n3;4,0\r\n4;5,0\r\n");
    }
};

TEST_F(FitCommand, PrintsJson) {
    const QJsonDocument json = run("fit line.ode line.csv --free a,x --json").json();
    EXPECT_NEAR(json["values"]["a"].toDouble(), 0.3, 1e-6);
    EXPECT_NEAR(json["values"]["x"].toDouble(), 2.8, 1e-6);
    EXPECT_NEAR(json["standard_errors"]["a"].toDouble(), 0.1414214, 1e-6);
    EXPECT_NEAR(json["rss"].toDouble(), 2.4, 1e-9);
    EXPECT_EQ(json["observations"].toInt(), 5);
}

TEST_F(FitCommand, TellsPeopleHowTheTableWasReadAndWhatIsUndetermined) {
    const ProgramRun result = run("fit line.ode line.csv");
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.errors, HasSubstr("t from “années”, x from “x”"));
    EXPECT_THAT(result.out, HasSubstr("undetermined"));
    EXPECT_THAT(result.errors, HasSubstr("cannot tell a and b apart"));
}

TEST_F(FitCommand, UsesTheModelsOwnTable) {
    EXPECT_NEAR(run("fit kruger-elephants --free r,K,N --json").json()["values"]["K"].toDouble(), 7177.157,
                0.01);
    EXPECT_NEAR(
        run("fit kruger-elephants --method logit --set K=7500 --json").json()["values"]["r"].toDouble(),
        0.132453, 1e-6);
    expectRefusal("fit kruger-elephants --method logit --set K=7000", "reaches 7400 at time 1980");
}

TEST_F(FitCommand, LetsOptionsSettleAnAmbiguousTable) {
    write("d.txt", "980\t7\t0\n1,980\t7\t1\n2,980\t7\t2\n3,980\t7\t3\n");
    expectRefusal("fit line.ode d.txt --layout down", "See --columns.");
    expectRefusal("fit line.ode d.txt --layout down --columns x,-,t", "d.txt:2:1: “1,980”");
    const ProgramRun result =
        run("fit line.ode d.txt --layout down --columns x,-,t --decimal point --free a,x --json");
    EXPECT_NEAR(result.json()["values"]["a"].toDouble(), 500, 1e-4);
}

TEST_F(FitCommand, NamesTheFault) {
    write("d.xlsx", "PK\x03\x04");
    expectRefusal("fit line.ode d.xlsx", "save the sheet as CSV");
    expectRefusal("fit line.ode", "no table of its own");
    expectRefusal("fit line.ode line.csv --free q", "“q”; it has: a, b, x");
    expectRefusal("fit line.ode line.csv --loss cubic", "linear, log");
    expectRefusal("fit line.ode line.csv --columns x,-,t", "only 2 columns");
    expectRefusal("fit line.ode line.csv --method logit", "needs the logistic equation");
}

}  // namespace
}  // namespace phasescope
