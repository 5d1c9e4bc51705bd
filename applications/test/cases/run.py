# SPDX-License-Identifier: GPL-3.0-or-later
"""Run the unit tests and the case tests, one on each core.

Usage: run.py [PATTERN...], to run only the tests whose names contain one.
-PATTERN leaves those out.
"""

import collections
import io
import multiprocessing
import os
import re
import subprocess
import sys
import time
import unittest
from concurrent.futures import ProcessPoolExecutor

UNIT_TESTS = "Test-consistentSplitSAVFoam"
OUTCOMES = ("passed", "failed", "skipped")


def names(suite):
    for test in suite:
        if isinstance(test, unittest.TestSuite):
            yield from names(test)
        else:
            yield test.id()


def run_unit_tests():
    done = subprocess.run([UNIT_TESTS, "--gtest_brief=1"], text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    counts = collections.Counter({
        outcome.lower(): int(n) for outcome, n in
        re.findall(r"(PASSED|SKIPPED) +\] (\d+) test", done.stdout)})
    counts["failed"] = int(done.returncode != 0 or not counts["passed"])
    return counts, done.stdout if counts["failed"] else ""


def run_case_test(name):
    stream = io.StringIO()
    result = unittest.TextTestRunner(stream).run(
        unittest.defaultTestLoader.loadTestsFromName(name))
    if not result.wasSuccessful():
        return collections.Counter(failed=1), stream.getvalue()
    if result.skipped:
        return collections.Counter(skipped=1), result.skipped[0][1]
    return collections.Counter(passed=1), ""


def run(name):
    """The count of each outcome, any report, and the time."""
    start = time.time()
    return (*(run_unit_tests() if name == UNIT_TESTS else run_case_test(name)),
            time.time() - start)


def take_core(free):
    os.sched_setaffinity(0, {free.get()})


def one_on_each_core():
    """A pool in which the ranks of a test share one core. One that waits then
    gives way to the rank that it waits for, and not to another test."""
    cores = os.sched_getaffinity(0)
    free = multiprocessing.Queue()
    for core in cores:
        free.put(core)
    return ProcessPoolExecutor(len(cores), None, take_core, (free,))


def main():
    loader = unittest.TestLoader()
    tests = [UNIT_TESTS, *names(loader.discover(os.path.dirname(__file__)))]
    if loader.errors:
        sys.exit("\n".join(loader.errors))
    unwanted = [part[1:] for part in sys.argv[1:] if part.startswith("-")]
    wanted = [part for part in sys.argv[1:] if not part.startswith("-")] or [""]
    tests = [name for name in tests if any(part in name for part in wanted)
             and not any(part in name for part in unwanted)]

    total = collections.Counter()
    with one_on_each_core() as pool:
        for name, (counts, report, seconds) in zip(tests, pool.map(run, tests)):
            verdict = ("FAILED" if counts["failed"] else
                       "ok" if counts["passed"] else "skip")
            print(f"{verdict:6} {seconds:5.1f} s  {name}", report, flush=True)
            total += counts

    print(", ".join(f"{total[outcome]} {outcome}" for outcome in OUTCOMES))
    sys.exit(total["failed"] > 0 or not total)


if __name__ == "__main__":
    main()
