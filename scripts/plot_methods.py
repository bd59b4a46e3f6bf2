"""Draws the plots of docs/methods.md from what the packs predict for the papers' specimens."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from statistics import mean

import matplotlib.pyplot as plt

import plancheck

SPECIMENS = Path(__file__).parent / "specimens"
IMAGES = Path(__file__).parent.parent / "docs" / "images"
STYLES = [("o", "#0b6aa2"), ("s", "#c4560c")]

Values = Mapping[str, float | bool | str]


@dataclass(frozen=True)
class Specimen:
    name: str
    predicted: float
    ratio: float
    group: str

    @property
    def tested(self) -> float:
        return self.predicted * self.ratio


@dataclass(frozen=True)
class Paper:
    pack: str
    title: str
    strength: str
    load_ratio: str
    group: Callable[[Values], str]
    axis_end: float
    labels_at_left: set[str] = field(default_factory=set)
    """Specimens whose label would otherwise run into a neighbour."""


PAPERS = [
    Paper(
        pack="bale-lintels",
        title="Plastered bales (Rakowski and MacDougall)",
        strength="lintel_strength",
        load_ratio="lintel_load_ratio",
        group=lambda values: (
            "Deeper than the span" if float(values["depth_to_span"]) > 1 else "Shallower than the span"
        ),
        axis_end=50,
        labels_at_left={"1", "2", "4", "5", "8", "9", "11"},
    ),
    Paper(
        pack="mud-wall-shear",
        title="Mud-plastered panels (Nakao and Yamazaki)",
        strength="panel_strength",
        load_ratio="panel_load_ratio",
        group=lambda values: f"Predicted to fail by {values['failure_mode']}",
        axis_end=12,
        labels_at_left={"D2N", "D2L", "D2V", "E2N"},
    ),
]


def specimens(paper: Paper) -> list[Specimen]:
    by_element: dict[str, dict[str, float | bool | str]] = {}
    for value in plancheck.check(SPECIMENS / f"{paper.pack}.yaml").values:
        by_element.setdefault(value.element, {})[value.name] = value.value
    return [
        Specimen(name, float(values[paper.strength]), float(values[paper.load_ratio]), paper.group(values))
        for name, values in by_element.items()
    ]


def draw(paper: Paper, tested: list[Specimen], path: Path) -> None:
    figure, axes = plt.subplots(figsize=(5.6, 5.6), layout="constrained")
    ends = (0, paper.axis_end)
    axes.plot(ends, ends, color="0.45", linewidth=1, label="Tested = predicted")
    for group, (marker, colour) in zip(sorted({specimen.group for specimen in tested}), STYLES, strict=True):
        members = [specimen for specimen in tested if specimen.group == group]
        predictions, results = [member.predicted for member in members], [member.tested for member in members]
        axes.scatter(predictions, results, s=28, marker=marker, color=colour, label=group, zorder=3)
    for specimen in tested:
        left = specimen.name in paper.labels_at_left
        axes.annotate(
            specimen.name,
            (specimen.predicted, specimen.tested),
            xytext=(-5, 1) if left else (6, -6),
            textcoords="offset points",
            horizontalalignment="right" if left else "left",
            fontsize=9,
        )
    axes.text(0.97, 0.03, "Below the line: weaker than predicted", transform=axes.transAxes, ha="right", color="0.35")
    axes.set(xlim=ends, ylim=ends, aspect="equal", title=paper.title)
    axes.set(xlabel="Predicted strength (kN)", ylabel="Tested strength (kN)")
    axes.grid(color="0.92")
    axes.legend(loc="upper left")
    figure.savefig(path, metadata={"Date": None})
    plt.close(figure)


def main() -> None:
    plt.rcParams["svg.hashsalt"] = "plancheck"  # fixed ids, so that redrawing changes nothing
    IMAGES.mkdir(exist_ok=True)
    for paper in PAPERS:
        tested = specimens(paper)
        draw(paper, tested, IMAGES / f"{paper.pack}.svg")
        ratios = [specimen.ratio for specimen in tested]
        print(
            f"{paper.pack}: {len(ratios)} tests reached {min(ratios):.2f} to {max(ratios):.2f} of the prediction, "
            f"and {mean(ratios):.2f} on average"
        )


if __name__ == "__main__":
    main()
