"""A small code and a client for the tests of the web page."""

import html
import json
import re

from fastapi.testclient import TestClient

PACK = """
format: 1
pack: sheds
title: Garden sheds
source: {document: Example Shed Code, edition: "2030", standing: adopted}
facts:
  shed:
    setback: {unit: ft, about: Distance to the lot line}
    listed: {type: boolean, default: false, about: The shed is historic}
rules:
  - {id: setback, clause: "3.1", title: A shed stands clear, for: shed, require: setback >= 5 ft, evidence: read}
  - {id: look, clause: "3.2", title: A shed suits its street, for: shed, when: listed, review: Judge it, evidence: read}
"""
TOWN = """
format: 1
jurisdiction: hill-town
name: Hill Town
adopts:
  - pack: sheds.yaml
    amendments: [{replace: setback, by: Ordinance 12, from: 2032-07-01, require: setback >= 6 ft, evidence: read}]
"""
HERE = "/projects/yard"


def yard(sheds="A: {}, B: {}", project="packs: [sheds]"):
    return f"format: 1\nproject: {{name: Yard, {project}}}\nelements:\n  shed: {{{sheds}}}\n"


def fact(element, name="setback", kind="shed"):
    return "fact:" + json.dumps([kind, element, name])


def words(response):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", re.sub("</li>|</td>", " ", response.text))).split())


class Browser(TestClient):
    def upload(self, files, to="/projects", **data):
        files = {"yard.yaml": files} if isinstance(files, str) else files
        return self.post(to, data=data, files=[("files", pair) for pair in files.items()])

    def version(self):
        return re.search(r'name="version" value="(\w+)"', self.get(HERE).text)[1]

    def save(self, what, data, version=None):
        return self.post(f"{HERE}/{what}", data={"version": version or self.version(), **data})

    def resubmit(self, files):
        return self.upload(files, f"{HERE}/resubmittals", version=self.version())

    def decide(self, rule, action, version=None, reason="Seen on site"):
        item = json.dumps(["sheds", rule, "shed", "A"])
        return self.save("decisions", {"item": item, "action": action, "by": "R", "reason": reason}, version)

    def act(self, do, version=None, **fields):
        return self.post(f"{HERE}/actions", json={"version": version or self.version(), "action": {"do": do, **fields}})

    def report(self):
        return self.get(f"/api/v1{HERE}").json()

    def verdict(self):
        return self.report()["verdict_after_decisions"]


def saved(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file() and path.name[0] != "."}
