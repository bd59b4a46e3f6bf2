"""The wheel, used from another folder."""

import os
import shutil
import subprocess
import sys
import zipfile

from paths import ROOT


def test_the_wheel_checks_a_building_with_its_own_packs(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    shutil.copy(ROOT / "examples" / "tall-walls.yaml", tmp_path)

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
        return subprocess.run(
            [sys.executable, *arguments], cwd=tmp_path, env=environment, capture_output=True, text=True
        )

    assert str(tmp_path) in python("-c", "from plancheck.law.text.law_files import SHIPPED; print(SHIPPED)").stdout
    checked = python("-m", "plancheck", "check", "tall-walls.yaml", "--format", "html")
    assert (checked.returncode, "2405.12" in checked.stdout) == (1, True)
    assert python("-m", "plancheck", "spec", "orillia").returncode == 0
