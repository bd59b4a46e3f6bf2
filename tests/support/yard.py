"""A made-up code for sheds, which the tests of remedies, decisions and resubmittals share."""

import yaml

PACK = """
format: 1
pack: sheds
title: Sheds
source: {document: Shed Code, edition: "2030", standing: adopted}
facts:
  site:
    gust: {unit: mph, about: Gust speed}
  building:
    lot_area: {unit: ft2, about: Area of the lot}
  shed:
    sort: {one_of: [shed, tent], default: shed, about: What it is}
    height: {unit: ft, about: Height}
    post: {unit: in, about: Width of a post}
    floor_area: {unit: ft2, about: Floor area}
    anchors: {type: integer, about: Number of anchors}
    coat: {unit: in, about: Thickness of the coat}
    inner_coat: {unit: in, same_as: coat, about: Thickness inside}
    outer_coat: {unit: in, same_as: coat, about: Thickness outside}
    roof: {one_of: [thatch, felt, steel, slate], about: Roof covering}
    rail: {unit: in, about: Height of the rail}
    braced: {type: boolean, about: The frame is braced}
    engineered: {type: boolean, default: false, about: An engineer designed it}
    colour: {type: text, about: Colour}
  pane:
    shed: {refers_to: shed, about: The shed that it lights}
    width: {unit: in, about: Width}
    depth: {unit: in, about: Depth}
applies:
  shed: sort == "shed"
values:
  shed:
    height_limit: {clause: "1", unit: ft, formula: 12 ft * sqrt(post / 1 ft)}
rules:
  - {id: height, clause: "1", title: Height, for: shed, unless: engineered, require: height <= height_limit,
     evidence: read}
  - {id: headroom, clause: "2", title: Headroom, for: shed, require: height >= 7 ft, evidence: read}
  - {id: light, clause: "3", title: Light, for: shed, evidence: read,
     require: sum(width * depth for pane) >= 0.08 * floor_area}
  - {id: anchors, clause: "4", title: Anchors, for: shed, require: anchors * 25 mph > site.gust, evidence: read}
  - {id: coats, clause: "5", title: Coats, for: shed, require: inner_coat >= 0.8 in and outer_coat >= 0.8 in,
     evidence: read}
  - {id: roof, clause: "6", title: Roof, for: shed, require: 'roof != "felt"', evidence: read}
  - {id: thatch, clause: "7", title: Thatch, for: shed, when: 'roof == "thatch"', review: Judge the thatch.,
     evidence: read}
  - {id: rail, clause: "8", title: Rail, for: shed, require: rail >= 34 in and rail < 35 in, evidence: read}
  - {id: bracing, clause: "9", title: Bracing, for: shed, when: height > 11 ft, require: braced, evidence: read}
  - {id: cover, clause: "10", title: Cover, for: building, require: sum(floor_area for shed) <= 0.5 * lot_area,
     evidence: read}
  - {id: pane, clause: "11", title: Pane, for: pane, require: depth <= shed.height / 2, evidence: read}
"""

SOUND = {
    **{"height": "8 ft", "post": "6 in", "floor_area": "100 ft2", "anchors": 5, "coat": "1 in"},
    **{"roof": "steel", "rail": "34 in", "braced": False},
}


def yard(folder, name="yard.yaml", pack=PACK, panes=None, gust="100 mph", **sheds):
    """Sheds that comply, but for the facts given. None leaves a fact out."""
    if panes is None:
        panes = {f"P{shed}": {"shed": shed, "width": "36 in", "depth": "36 in"} for shed in sheds}
    listed = {shed: {k: v for k, v in (SOUND | facts).items() if v is not None} for shed, facts in sheds.items()}
    content = {"format": 1, "project": {"packs": ["sheds.yaml"]}, "site": {"gust": gust}}
    content |= {"building": {"lot_area": "1000 ft2"}, "elements": {"shed": listed, "pane": panes}}
    (folder / "sheds.yaml").write_text(pack, encoding="utf-8")
    (folder / name).write_text(yaml.safe_dump(content, sort_keys=False), encoding="utf-8")
    return folder / name
