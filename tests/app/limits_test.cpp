#include "tests/app/program.h"

namespace phasescope {
namespace {

using testing::HasSubstr;

/// Where the system allows it, the program has 1.5 GB of addresses, libraries and threads included.
class Limits : public Program {
protected:
    Limits() {
#ifdef Q_OS_LINUX
        launcher = QStringList{"prlimit", "--as=1500000000"};
        environment.insert("MALLOC_ARENA_MAX", "2");
#endif
    }

    ProgramRun render(const QByteArray& scene, const QString& options = {}) const {
        write("d.phasescope",
              R"({"format": "phasescope", "version": 1, "screen": {"library": "lotka-volterra", )" + scene +
                  "}}");
        return run("render d.phasescope -o d.png --pane phase,time " + options);
    }
};

TEST_F(Limits, AHugeFileIsRefusedWithoutBeingRead) {
    for (const char* name : {"huge.ode", "huge.csv", "huge.phasescope"}) {
        write(name, {});
        ASSERT_TRUE(QFile::resize(folder.filePath(name), 2'000'000'000));
    }
    expectRefusal("analyze huge.ode", "limit of 1000000 bytes");
    expectRefusal("fit logistic huge.csv", "limit of 8000000 bytes");
    expectRefusal("analyze huge.phasescope", "limit of 50000000 bytes");
#ifdef Q_OS_LINUX
    expectRefusal("fit logistic /dev/zero", "limit of 8000000 bytes");
#endif
}

TEST_F(Limits, TheLongestTableIsFittedAndALongerOneRefused) {
    write("line.ode", "x' = a\npar a=1");
    QByteArray table;
    for (int i = 0; i < 100'000; ++i) {
        table += QByteArray::number(i) + ';' + QByteArray::number(5 + 3 * i) + '\n';
    }
    write("d.csv", table);
    EXPECT_NEAR(run("fit line.ode d.csv --json").json()["values"]["a"].toDouble(), 3, 1e-6);
    write("d.csv", table + "0;5\n");
    expectRefusal("fit line.ode d.csv", "limit of 100000 lines");
}

TEST_F(Limits, AnOrbitStopsAtTheLimitOnStepsAndSaysWhere) {
    const ProgramRun result = run("simulate logistic --until 1000 --every 100 --method euler --step 1e-6");
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.errors, HasSubstr("limit on steps at t = 20"));
    expectRefusal("simulate logistic --until 2 --every 1e-6", "limit of 2000000 rows");
}

TEST_F(Limits, FiguresAreRefusedPastTheirs) {
    expectRefusal("render logistic -o f.png --size 16001x600", "16000 pixels");
    expectRefusal("render logistic -o f.png --size 10001x10000", "100 million");
    expectRefusal("render logistic -o f.gif --animate t --frames 500 --size 1500x1500", "limit");
    expectRefusal("render logistic -o f.pdf --row K=1,2,3,4,5,6,7,8,9,10,11,12,13", "12");
}

TEST_F(Limits, ManyLongOrbitsShareTheMemory) {
    const ProgramRun result = render(R"("integration": {"method": "euler", "step": 1e-9}, "orbits": [{})" +
                                     QByteArray(", {}").repeated(1999) + ']');
    EXPECT_EQ(result.status, 0) << result.errors;
}

TEST_F(Limits, AbsurdNumbersNeitherHangNorCrash) {
    for (
        const char* scene :
        {R"("view": {"x": [0, 1e308], "y": [0, 5e-324]})", R"("time": {"duration": 5e-324})",
         R"("time": {"duration": 1e308}, "orbits": [{"time": -1e308}, {"time": -1e308, "start": {"x": 1e308}}])",
         R"("labels": [{"text": "a", "at": [1e308, -1e308]}], "selected_equilibrium": {"x": 1e308})",
         R"("data": {"table": "t;x\n-1e308;1e308\n1e308;-1e308\n0;1"}, "view_fit": "data")"}) {
        EXPECT_EQ(render(scene).status, 0) << scene;
    }
    write("d.csv", "t;x;y\n-1e308;1;2\n0;1;2\n1;2;3\n1e308;3;1\n");
    EXPECT_EQ(run("fit lotka-volterra d.csv").status, 1);
}

}  // namespace
}  // namespace phasescope
