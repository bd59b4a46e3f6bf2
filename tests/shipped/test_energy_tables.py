"""Holds every cell of the energy packs' grids against the copy of the code that they were read from."""

import csv
import re

import pytest

from plancheck.law.library import Library

ZONES = ("1", "2", "3", "4", "marine-4", "5", "6", "7", "8")
# Where each zone stands in the envelope tables, which start with zone 0.
PLACES = dict(zip(ZONES, (1, 2, 3, 4, 5, 5, 6, 7, 7), strict=True))
# By the edition, the place of each figure in a zone's line of Table N1102.1.2 or N1102.1.3.
U_TABLE = {
    2021: {"vertical": 1, "skylight": 2, "shgc": 3, "ceiling": 4, "frame_wall": 5, "mass_wall": 6, "floor": 7},
    2024: {"vertical": 1, "skylight": 2, "shgc": 3, "ceiling": 5, "frame_wall": 7, "mass_wall": 8, "floor": 9},
}
U_TABLE[2021] |= {"basement_wall": 8, "crawl_space_wall": 9}
U_TABLE[2024] |= {"basement_wall": 10, "crawl_space_wall": 13, "skylight_shgc": 4}
R_TABLE = {2021: (4, 5, 6, 7, 8, 9, 10), 2024: (5, 7, 8, 9, 10, 11, 13)}


def printed(folder, edition, name):
    with (folder / f"law/us/irc-{edition}/tables/{name}.csv").open(encoding="utf-8") as file:
        rows = [[re.sub(r"\^\{.*?\}", "", cell) for cell in row] for row in csv.reader(file)]
    return [row for row in rows if not row[0].startswith("# ")]


def by_zone(folder, edition, name):
    rows = printed(folder, edition, name)
    lines = list(zip(*rows, strict=True))[1:] if edition == 2024 else rows[1:]
    return {zone: lines[place] for zone, place in PLACES.items()}


def numbers(text):
    return [float(number) for number in re.findall(r"\d+(?:\.\d+)?", text)]


def cavity(choices, continuous):
    """The least cavity insulation that some printed choice, such as `13 & 5ci`, allows with this much continuous."""
    pairs = ([0, *numbers(one)][-2:] if "ci" in one else [*numbers(one), 0] for one in choices.split(" or "))
    return min(own for own, needed in pairs if needed <= continuous)


def envelope_cells(folder, edition):
    for zone, line in by_zone(folder, edition, "N1102.1.2").items():
        for column, at in U_TABLE[edition].items():
            table = "fenestration_limits" if at < U_TABLE[edition]["ceiling"] else "u_factors"
            yield table, column, (zone,), line[at] if line[at] == "NR" else float(line[at])
        if edition == 2024:
            yield "roof_deck_limits", "u_factor", (zone,), float(line[6])
            yield from (("f_factors", "f_factor", (zone, hot), float(line[11 + hot])) for hot in (False, True))
    for zone, line in by_zone(folder, edition, "N1102.1.3").items():
        ceiling, wall, mass, floor, basement, slab, crawl_space = (line[at] for at in R_TABLE[edition])
        names = ("ceiling", "mass_wall", "mass_wall_inside", "slab", "slab_depth")
        figures = [float(ceiling), *numbers(mass), *numbers(slab), 0]
        yield from (("r_values", name, (zone,), figure) for name, figure in zip(names, figures, strict=False))
        assert crawl_space == basement
        recast = [("wall_r_values", wall, (0, 5, 10, 15, 20)), ("foundation_r_values", basement, (0, 5, 10, 15))]
        if edition == 2024:
            recast.append(("floor_r_values", floor, (0, 5, 7.5, 10, 15, 20, 25)))
            yield "roof_deck_limits", "r_value", (zone,), numbers(line[6])[0]
            yield "r_values", "heated_slab", (zone,), numbers(line[12])[0]
        else:
            yield "r_values", "floor", (zone,), float(floor)
        for table, choices, steps in recast:
            yield from ((table, "cavity", (zone, step), cavity(choices, step)) for step in steps)


def mechanical_cells(folder, edition):
    for area, row in zip(range(1000, 9000, 1500), printed(folder, edition, "M1505.4.3(1)")[1:], strict=True):
        for bedrooms, cell in zip((1, 3, 5, 7, 8), row[1:], strict=True):
            yield "ventilation_rates", "airflow", (area, bedrooms), float(cell)
    for share, factor in list(zip(*printed(folder, edition, "M1505.4.3(2)"), strict=True))[1:]:
        yield "run_time_factors", "factor", (numbers(share)[0],), float(factor)
    heading, *rows = printed(folder, edition, "M1504.2")
    for row in rows:
        for head, cell in zip(heading[1:], row[1:], strict=True):
            keys = (head.startswith("FLEX"), numbers(row[0])[0], numbers(head)[0])
            yield "exhaust_duct_lengths", "length", keys, {"X": "NP", "NL": "NR"}.get(cell) or float(cell)
    for fitting, length in printed(folder, edition, "M1502.4.5.1" if edition == 2018 else "M1502.4.6.1")[1:]:
        radius, angle = map(int, numbers(fitting))
        feet = sum(int(n) / (12 if unit == "i" else 1) for n, unit in re.findall(r"(\d+) ([fi])", length))
        yield "dryer_elbows", f"at_{angle}", ("mitered" if radius == 4 else f"smooth-{radius}",), feet


def path_cells(folder, edition):
    rows = printed(folder, edition, "N1106.4" if edition == 2018 else "N1106.5")[1:]
    for zone in ZONES:
        cells = zip(("index", "with_renewables"), rows[int(zone[-1]) - 1][1:], strict=False)
        yield from (("rating_index_limits", column, (zone,), float(cell)) for column, cell in cells)
    if edition == 2024:
        for measure, _, *cells in printed(folder, edition, "N1108.2")[1:]:
            for zone, cell in zip(ZONES, cells, strict=True):
                if (measure, zone) != ("N1108.2.2(9)", "4"):
                    yield "measure_credits", "credits", (measure, zone), float(cell.replace("NA", "0"))
        for at, row in enumerate(printed(folder, edition, "N1103.3.8")[1:]):
            for column, cell in zip(("few_returns", "many_returns", "small_system"), row[1:], strict=True):
                yield "duct_leakage_rates", column, (at > 1, at % 2 == 1), float(cell)


def printed_cells(folder, edition):
    yield from () if edition == 2018 else envelope_cells(folder, edition)
    yield from mechanical_cells(folder, edition)
    yield from path_cells(folder, edition)


def tables_of(edition):
    return {table.name: table for table in Library().law([f"irc-{edition}-energy"]).tables.values()}


def looked_up(table, column, keys):
    return table.look_up([own.name for own in table.columns].index(column), tuple(keys))


def in_base_units(heading, figure):
    if isinstance(figure, str | bool):
        return figure
    return heading.type.unit.to_base(figure) if heading.type.unit else float(figure)


@pytest.mark.parametrize("edition", [2018, 2021, 2024])
def test_every_figure_is_the_printed_one(shared, edition):
    tables = tables_of(edition)
    for name, column, keys, figure in printed_cells(shared, edition):
        table = tables[name]
        found = looked_up(table, column, map(in_base_units, table.keys, keys))
        if isinstance(figure, str):
            assert (found > 1e9) if figure == "NR" else (found < -1e9), (name, column, keys)
        else:
            heading = next(own for own in table.columns if own.name == column)
            assert found == pytest.approx(in_base_units(heading, figure)), (name, column, keys)


@pytest.mark.parametrize("edition", [2018, 2021, 2024])
def test_every_county_has_its_printed_zone(shared, edition):
    table = tables_of(edition)["county_zones"]
    rows = printed(shared, edition, "N1101.7-by-county")[1:]
    assert len(rows) > 2700
    for state, county, zone, moisture, humid in rows:
        keys = (state.lower().replace(" ", "-"), "all others" if county.startswith("(all") else county)
        expected = ["marine-4" if zone + moisture == "4C" else zone, moisture == "C", humid == "yes"]
        assert [looked_up(table, column, keys) for column in ("zone", "marine", "warm_humid")] == expected, keys
