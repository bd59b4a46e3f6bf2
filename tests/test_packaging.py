"""The wheel, used from another folder."""

import os
import shutil
import subprocess
import sys
import zipfile
from importlib import metadata

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from paths import ROOT
from pdfs import pdf_text


def plain_install(requires):
    """The libraries that pip would bring for these requirements, with no extra."""
    names, waiting = set(), list(requires)
    while waiting:
        need = Requirement(waiting.pop())
        if canonicalize_name(need.name) not in names and (not need.marker or need.marker.evaluate({"extra": ""})):
            names.add(canonicalize_name(need.name))
            waiting += metadata.requires(need.name) or ()
    return names


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The wheel unpacked, where only the libraries of a plain install can be imported."""
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(folder / "site")
    present = plain_install(metadata.PathDistribution(next(folder.glob("site/*.dist-info"))).requires) | {"plancheck"}
    owners = metadata.packages_distributions().items()
    absent = [module for module, names in owners if not present & set(map(canonicalize_name, names))]
    absent = [module for module in absent if module not in sys.stdlib_module_names]
    assert "ifcopenshell" in absent or "ifcopenshell" not in dict(owners)
    (folder / "site/sitecustomize.py").write_text(f"import sys\nsys.modules.update(dict.fromkeys({absent}))\n")
    return folder / "site"


@pytest.fixture
def python(site, tmp_path):
    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(site)}
        command = [sys.executable, *arguments]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")

    return python


def test_the_wheel_checks_a_building_with_its_own_packs(site, python, tmp_path):
    shutil.copy(ROOT / "examples" / "tall-walls.yaml", tmp_path)
    assert str(site) in python("-c", "from plancheck.law.text.law_files import SHIPPED; print(SHIPPED)").stdout
    checked = python("-m", "plancheck", "check", "tall-walls.yaml", "--format", "html")
    assert (checked.returncode, "2405.12" in checked.stdout) == (1, True)
    assert python("-m", "plancheck", "spec", "orillia").returncode == 0


def test_the_wheel_takes_its_own_plan_set_to_a_letter(site, python, tmp_path):
    plans = site / "plancheck/shipped/examples/plan-set"
    review = ["--answers", plans / "answers.yaml", "--decisions", plans / "review.decisions.yaml"]
    checked = python("-m", "plancheck", "check", plans / "project.yaml", *review, "--output", "letter.pdf")
    assert checked.returncode == 1, checked.stderr
    letter = pdf_text(tmp_path / "letter.pdf")
    assert "Larch Cottage" in letter and "R311.7.5.1" in letter and "8 1/2 in" in letter
