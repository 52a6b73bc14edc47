#!/usr/bin/env python3
"""Check formatting and clang-tidy.

usage: .ci/lint.py [FOLDER ...]      (all the code by default)

Nearly all of clang-tidy's time goes to Qt's and Eigen's headers, so the sources of one target are
checked as one translation unit. A pass is remembered under a hash of everything that it read.
"""
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build" / "lint"
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "phasescope-lint"
TIDY, FORMAT = "clang-tidy-19", "clang-format-19"


def name(path):
    return path.relative_to(ROOT).as_posix()


def includes(path):
    return re.findall(r'^#include "([^"]+)"', path.read_text("utf-8"), re.MULTILINE)


def with_headers(sources):
    seen, pending = set(), list(sources)
    while pending:
        path = pending.pop()
        if path not in seen and path.exists():
            seen.add(path)
            pending += [ROOT / header for header in includes(path)]
    return sorted(seen)


def targets(files):
    """Map each target that holds one of the files to its compiler flags and all of its sources."""
    subprocess.run(["cmake", "--preset", "lint"], cwd=ROOT, check=True, stdout=subprocess.DEVNULL)
    flags, sources = {}, defaultdict(list)
    for entry in json.loads((BUILD / "compile_commands.json").read_text("utf-8")):
        path = Path(entry["file"]).resolve()
        if BUILD in path.parents:
            continue
        target = re.search(r"CMakeFiles/([^/]+)\.dir", entry["command"]).group(1)
        words = shlex.split(entry["command"])
        flags[target] = [w for w in words[1:words.index("-o")] if not w.startswith(("-W", "-f"))] + ["-fPIC"]
        sources[target].append(path)
    return {t: (flags[t], sorted(s)) for t, s in sources.items() if set(s) & set(files)}


def tidy(target, flags, sources):
    digest = hashlib.sha256(subprocess.check_output([TIDY, "--version"]))
    digest.update(" ".join(flags).replace(str(ROOT), "").encode())
    for path in [ROOT / ".clang-tidy", *with_headers(sources)]:
        digest.update(name(path).encode() + path.read_bytes())
    passed = CACHE / digest.hexdigest()
    if passed.exists():
        return True
    unit = BUILD / f"{target}.cpp"
    unit.write_text("".join(f'#include "{s}"  // NOLINT(bugprone-suspicious-include)\n' for s in sources))
    done = subprocess.run([TIDY, "--quiet", f"--config-file={ROOT / '.clang-tidy'}", unit, "--", *flags],
                          capture_output=True, text=True)
    print(f"clang-tidy {target}: " + (f"\n{done.stdout}{done.stderr}" if done.returncode else "clean"), flush=True)
    if done.returncode == 0:
        CACHE.mkdir(parents=True, exist_ok=True)
        passed.touch()
    return done.returncode == 0


def main():
    folders = sys.argv[1:] or ["core", "ui", "app", "tests"]
    files = sorted(p for f in folders for p in (ROOT / f).rglob("*") if p.suffix in (".cpp", ".h"))
    if not files:
        sys.exit(f"lint: no sources in {', '.join(folders)}")
    formatted = subprocess.run([FORMAT, "--dry-run", "--Werror", *files]).returncode == 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        tidied = list(pool.map(lambda item: tidy(item[0], *item[1]), targets(files).items()))
    clean = formatted and all(tidied)
    print(f"lint: {len(files)} files, {'clean' if clean else 'FAILED'}")
    return 0 if clean else 1


if __name__ == "__main__":
    sys.exit(main())
