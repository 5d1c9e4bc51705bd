# SPDX-License-Identifier: GPL-3.0-or-later
"""Restart data under each file handler, and as a faulty writer leaves them."""

import random
import re
import resource
import struct
import subprocess

from channel import ChannelTest, outflows
from foamcase import SOLVER, TIGHT
from test_restart import STATE


def with_checksum(body):
    """That of formats 1 and 2, which any format may have."""
    total = 0xcbf29ce484222325
    for byte in body:
        total = (total ^ byte) * 0x100000001b3 % 2**64
    return body + struct.pack("<Q", total)


class FileHandlers(ChannelTest):
    def check(self, *environment, distributed=False):
        case = self.driven(end=0.4, control="writeInterval 0.2;",
                           tolerance=TIGHT)
        case.patience = 60
        case.write("system/decomposeParDict",
                   "numberOfSubdomains 3; method scotch;")
        case.call("env", *environment, "decomposePar")

        root = self.scratch().folder
        if distributed:
            far = root / case.folder.name
            far.mkdir()
            case.call("mv", *case.folder.glob("processor*2"), far)
            case.call("cp", "-r", "system", "constant", far)
            case.append("system/decomposeParDict", "distributed yes; roots"
                        f' ("{case.folder.parent}" "{root}");')

        def run():
            return case.call("env", *environment, *case.command(3))

        whole = outflows(run(), "xMax")
        (case.folder / "writing.processors.0.4").touch()
        cut = [*case.folder.glob("processor*/0.4"), *root.glob("*/*/0.4")]
        for folder in cut:
            (folder / "p").unlink(missing_ok=True)

        log = run()
        self.assertIn("Continuing from the restart data in 0.2", log)
        self.assertAlmostEqual(outflows(log, "xMax")[-1], whole[-1], places=9)
        for folder in cut:
            self.assertTrue(folder.with_name("0.4.incomplete").exists())

    def test_master_uncollated(self):
        self.check("FOAM_FILEHANDLER=masterUncollated")

    def test_collated(self):
        self.check("FOAM_FILEHANDLER=collated")

    def test_host_collated(self):
        self.check("FOAM_FILEHANDLER=hostCollated", "FOAM_IORANKS=(0 2)")

    def test_io_ranks(self):
        self.check("FOAM_FILEHANDLER=collated", "FOAM_IORANKS=(0 2)")

    def test_distributed_roots(self):
        self.check(distributed=True)
        self.check("FOAM_FILEHANDLER=collated", "FOAM_IORANKS=(0 2)",
                   distributed=True)


class FaultyWriter(ChannelTest):
    def setUp(self):
        self.sample = self.driven(end=0.4).run()
        self.sample.append("system/controlDict", "endTime 0.6; writeInterval 9;"
                           "adjustTimeStep yes; maxDeltaT 0.1;")
        self.file = self.sample.folder / "0.4" / STATE
        self.body = self.file.read_bytes()[:-8]
        self.start = self.body.index(b"\ndata\n") + 6

    def opened(self, body):
        """The log, under caps on memory and time."""
        self.file.write_bytes(with_checksum(body))
        done = subprocess.run(
            [SOLVER, "-dry-run"], cwd=self.sample.folder, timeout=20,
            capture_output=True, text=True, errors="replace",
            env=self.sample.environment(), preexec_fn=lambda: (
                resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31))))
        self.assertIn(done.returncode, (0, 1),
                      body[:self.start].decode("latin1") + done.stderr[:900])
        return done.stdout + done.stderr

    def entry(self, key, value):
        return re.sub(rb"(?m)^" + key + rb"\s[^;]*;", key + b" " + value + b";",
                      self.body, 1)

    def word(self, place, data):
        first = self.start + 8 * place
        return self.body[:first] + data + self.body[first + 8:]

    def test_counts_are_checked(self):
        self.assertIn("Continuing from", self.opened(self.body))
        for body in (
                self.word(0, struct.pack("<Q", 2**62)),
                self.word(3, struct.pack("<d", float("nan"))),
                *(self.entry(b"nLevels", n)
                  for n in (b"0", b"-1", b"2000000000")),
                self.entry(b"level0", b"( 0 2 1 1 0 )"),
                self.entry(b"mesh", b"2000000000 ( 1 )"),
                self.entry(b"parameters", b"( )"),
                b'#include "nowhere"\n' + self.body):
            self.assertIn("cut short or damaged", self.opened(body))

    def test_seeded_damage(self):
        draw = random.Random(1)
        items = list(re.finditer(rb"[^\s;]+|;", self.body[:self.start - 6]))
        for _ in range(120):
            if draw.random() < 0.7:
                item = draw.choice(items)
                body = self.body[:item.start()] + draw.choice([
                    b"", b"0", b"-1", b"3", b"2147483647", b"1e-30", b"1e30",
                    b"1e308", b"1e999", b"nan", b"(", b"{", b"$mesh", b"x",
                    b'"', b"\0"]) + self.body[item.end():]
            else:
                place = draw.choice([0, 1, draw.randrange(
                    (len(self.body) - self.start) // 8)])
                body = self.word(place, draw.choice([
                    draw.randbytes(8), struct.pack("<Q", draw.randrange(999)),
                    struct.pack("<d", 10.0**draw.randrange(308))]))
            self.opened(body)
