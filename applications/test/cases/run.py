# SPDX-License-Identifier: GPL-3.0-or-later
"""Run the unit tests and the case tests, one on each core.

Usage: run.py [PATTERN...], to run only the tests whose names contain one.
"""

import io
import os
import re
import subprocess
import sys
import time
import unittest
from concurrent.futures import ProcessPoolExecutor

UNIT_TESTS = "Test-consistentSplitSAVFoam"


def names(suite):
    for test in suite:
        if isinstance(test, unittest.TestSuite):
            yield from names(test)
        else:
            yield test.id()


def run(name):
    """The numbers that passed and failed, the time, and any report."""
    start = time.time()
    if name == UNIT_TESTS:
        done = subprocess.run([name, "--gtest_brief=1"], text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        passed = re.search(r"PASSED  \] (\d+)", done.stdout)
        good = done.returncode == 0 and passed
        count = int(passed[1]) if passed else 0
        report = done.stdout
    else:
        stream = io.StringIO()
        result = unittest.TextTestRunner(stream).run(
            unittest.defaultTestLoader.loadTestsFromName(name))
        good = result.wasSuccessful() and not result.skipped
        count = int(good)
        report = stream.getvalue()
    return count, int(not good), time.time() - start, "" if good else report


def main():
    loader = unittest.TestLoader()
    tests = [UNIT_TESTS, *names(loader.discover(os.path.dirname(__file__)))]
    if loader.errors:
        sys.exit("\n".join(loader.errors))
    tests = [name for name in tests
             if any(part in name for part in sys.argv[1:] or [""])]

    passed = failed = 0
    with ProcessPoolExecutor() as pool:
        for name, (good, bad, seconds, report) in zip(tests,
                                                      pool.map(run, tests)):
            print(f"{'FAILED' if bad else 'ok':6} {seconds:5.1f} s  {name}",
                  report, flush=True)
            passed += good
            failed += bad

    print(f"{passed} passed, {failed} failed")
    sys.exit(failed > 0 or passed == 0)


if __name__ == "__main__":
    main()
