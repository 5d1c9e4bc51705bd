# SPDX-License-Identifier: GPL-3.0-or-later
"""Each tutorial checks itself. They come first, being the longest tests."""

from foamcase import PROJECT, CaseTest, mishaps


class Tutorials(CaseTest):
    def check(self, name, *plots, options=()):
        case = self.copy(PROJECT / "tutorials" / name)
        case.call("./Allclean")
        case.call("env", mishaps(), "./Allrun", *options)
        for plot in plots:
            self.assertTrue((case.folder / "results" / plot).stat().st_size)

    def test_bifurcation(self):
        self.check("bifurcation", "flow.png")

    def test_bullet(self):
        self.check("bullet", "flow.png")

    def test_cylinder2D(self):
        self.check("cylinder2D", "forces.png")

    def test_cylinder3D(self):
        self.check("cylinder3D")

    def test_heatPulse(self):
        self.check("heatPulse", "heat.png")

    def test_heatedCavity(self):
        self.check("heatedCavity", "speeds.png")

    def test_sphere(self):
        self.check("sphere")

    def test_stenosis(self):
        self.check("stenosis", "flow.png")

    def test_swingingCylinder(self):
        self.check("swingingCylinder", "wake.png")

    def test_taylorGreen3D(self):
        self.check("taylorGreen3D")

    def test_womersley(self):
        self.check("womersley", "profiles.png")

    def test_paper_cavity(self):
        self.check("paper/cavity", "cavity.png")

    def test_paper_cylinder(self):
        self.check("paper/cylinder", "history.png", "speed.png")

    def test_paper_taylorGreen(self):
        self.check("paper/taylorGreen", "errors.png", options=["-test"])
