"""Follows docs/tutorial.md from an empty folder."""

import re
import shlex

from paths import ROOT

PAGE = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")


def test_the_tutorial_does_what_it_says(run, write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    outputs = {}
    for prose, language, block in re.findall(r"(.*?)```(\w+)\n(.*?)```", PAGE, re.DOTALL):
        if language != "sh":
            write(re.findall(r"ave this as `(.+?)`", prose)[-1], block)
            continue
        for line in block.splitlines():
            result = run(*shlex.split(line)[1:])
            assert result.code == 0, f"{line}\n{result.out}{result.err}"
            outputs[line.split()[1]] = result.words
    assert re.search(r"R312\.1\.2 [^[]*\[guard-height", outputs["rules"])
    assert "[guard-height]: stricter" in outputs["diff"]
    assert "deck: pass -> fail" in outputs["impact"]
    assert "From July 2032 a guard is at least 42 in high" in (tmp_path / "book.html").read_text(encoding="utf-8")
    assert (tmp_path / "impact.svg").read_text().startswith("<svg")
