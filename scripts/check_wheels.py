"""Checks that Windows and macOS can install plancheck and its `ifc` extra with no compiler. `make wheels` runs it.

pip takes a library's newest release even if that must be compiled. So the releases are chosen first, as pip would
choose them, and each must then have a wheel. Nothing is installed.
"""

import subprocess
import sys
from itertools import product
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent / "pyproject.toml"
SYSTEMS = {
    "Windows x64": "x86_64-pc-windows-msvc",
    "macOS arm64": "aarch64-apple-darwin",
    "macOS x86_64": "x86_64-apple-darwin",
}
PYTHONS = ("3.11", "3.12", "3.13", "3.14", "3.15")
INSTALLS = {"plain": [], "ifc": ["--extra", "ifc"]}


def uv_pip(*arguments: str, given: str = "") -> str:
    command = [sys.executable, "-m", "uv", "pip", *arguments, "--python", sys.executable]
    return subprocess.run(command, input=given, capture_output=True, encoding="utf-8", check=True).stdout


def lacking(system: str, python: str, extras: list[str]) -> str:
    """uv's words for what has no wheel, or nothing."""
    target = ["--python-platform", system, "--python-version", python]
    try:
        chosen = uv_pip("compile", str(PROJECT), "--no-annotate", "--no-header", *extras, *target)
        uv_pip("compile", "-", "--only-binary", ":all:", *target, given=chosen)
    except subprocess.CalledProcessError as error:
        return " ".join(error.stderr.split())
    return ""


def main() -> int:
    failures = 0
    for (name, system), python, (install, extras) in product(
        SYSTEMS.items(), sys.argv[1:] or PYTHONS, INSTALLS.items()
    ):
        fault = lacking(system, python, extras)
        failures += bool(fault)
        print(f"{name}, Python {python}, {install}: {fault or 'every library has a wheel'}", flush=True)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
