"""A whole generated house, whose sizes are known from how it is drawn. Sizes are in metres.

It is 9 by 6 inside, under a roof that rises from 1.0 above the upper floor at both ends to a ridge across the middle.
Downstairs, a living room lies south of a hall with a straight stair along the north wall. Upstairs, a bedroom lies
south of a landing, which has the stair's well in its floor.
"""

from ifc_houses import House

FINISH, UPPER = 0.02, 2.82
"""The two finished floors."""
RISER, TREAD, NOSING = 2.8 / 15, 0.26, 0.025
STAIR_START, STAIR_END = 3.0, 3.0 + 14 * TREAD
WELL = 3.8
"""Where the upper floor, whose underside is at 2.6, starts to be open over the stair."""


def roof_over(x):
    return UPPER + 1.0 + 0.75 * min(x, 9 - x)


def cottage(*, spaces=True, roof=True, ground=True, stair=True, gallery_rail=True, **siting):
    house = House(**siting)
    part, block = house.part, house.block
    house.storey("Footings", -1.2), house.storey("Ground floor", 0.0), house.storey("Upper floor", 2.8)
    if ground:
        part("IfcSite", "Lot", block((-6, 15), (-6, 12), (-1.0, -0.1)))
    part("IfcSlab", "Slab", block((-0.3, 9.3), (-0.3, 6.3), (-0.2, 0)))
    part("IfcCovering", "Boards", block((0, 9), (0, 6), (0, FINISH)), PredefinedType="FLOORING")
    plan = [(0, 0), (9, 0), (9, 6), (STAIR_END, 6), (STAIR_END, 5), (WELL, 5), (WELL, 6), (0, 6)]
    part("IfcSlab", "Upper floor", house.prism(plan, (2.6, UPPER)))
    part("IfcBeam", "Girder", block((4.4, 4.6), (0, 3.6), (2.35, 2.6)))
    if roof:
        section = [
            (x, roof_over(x) + lift) for lift, run in ((0, (-0.6, 4.5, 9.6)), (0.25, (9.6, 4.5, -0.6))) for x in run
        ]
        part("IfcSlab", "Roof", house.profile(section, (-0.6, 6.6)), PredefinedType="ROOF")
    _walls(house)
    if spaces:
        rooms = {"Séjour": (0, 3.6, 0), "Hall": (3.7, 6, 0), "Schlafzimmer": (0, 3.6, 2.8), "Landing": (3.7, 6, 2.8)}
        for number, (name, (south, north, level)) in enumerate(rooms.items(), 101):
            part("IfcSpace", str(number), block((0, 9), (south, north), (level, level + 2.4)), LongName=name)
    if stair:
        _stair(house)
    if gallery_rail:
        posts = [block((x, x + 0.02), (4.96, 4.98), (UPPER, UPPER + 0.9)) for x in _every(0.13, WELL, STAIR_END)]
        part("IfcRailing", "Gallery rail", block((WELL, STAIR_END), (4.95, 4.99), (UPPER + 0.9, UPPER + 0.95)), *posts)
    return house


def _every(step, start, stop):
    return [start + step * number for number in range(int((stop - start - 0.02) / step) + 1)]


def _walls(house):
    part, block = house.part, house.block
    gable = [(-0.3, 0), (9.3, 0), (9.3, roof_over(9.3)), (4.5, roof_over(4.5)), (-0.3, roof_over(-0.3))]
    south, north = (
        part("IfcWall", name, house.profile(gable, y)) for name, y in (("South", (-0.3, 0)), ("North", (6, 6.3)))
    )
    west, east = (
        part("IfcWall", name, block(x, (0, 6), (0, 3.7))) for name, x in (("West", (-0.3, 0)), ("East", (9, 9.3)))
    )
    lower = part("IfcWall", "Lower partition", block((0, 9), (3.6, 3.7), (0, 2.6)))
    section = [(0, UPPER), (9, UPPER), (9, roof_over(9)), (4.5, roof_over(4.5)), (0, roof_over(0))]
    upper = part("IfcWall", "Upper partition", house.profile(section, (3.6, 3.7)))
    for wall in (south, north, west, east):
        wall.ObjectType = "Outside 300"
    house.layer([south, north, west, east], ("Brick", 0.1), ("Air", 0.045), ("2x6 studs", 0.14), ("Gypsum", 0.015))

    def window(name, x, z):
        frame = [block(run, (-0.2, -0.1), z) for run in ((x[0], x[0] + 0.05), (x[1] - 0.05, x[1]))]
        frame += [block(x, (-0.2, -0.1), rise) for rise in ((z[0], z[0] + 0.05), (z[1] - 0.05, z[1]))]
        pane = house.glass(block((x[0] + 0.04, x[1] - 0.04), (-0.16, -0.14), (z[0] + 0.04, z[1] - 0.04)))
        house.fill(south, part("IfcWindow", name, *frame, pane), block(x, (-0.4, 0.1), z))

    window("Picture window", (1, 3.5), (0.42, 2.12))
    window("Casement", (4, 5), (UPPER + 0.8, UPPER + 2.0))
    for wall, name, x, y, level in (
        (west, "Front door", (-0.2, -0.15), (4, 4.95), FINISH),
        (lower, "Living room door", (1, 1.8), (3.63, 3.67), FINISH),
        (upper, "Bedroom door", (5, 5.8), (3.63, 3.67), UPPER),
    ):
        hole = ((-0.4, 0.1), y) if wall is west else (x, (3.5, 3.8))
        house.fill(wall, part("IfcDoor", name, block(x, y, (level, level + 2.05))), block(*hole, (level, level + 2.05)))


def _stair(house):
    """It is drawn from slab to slab, so the finishes make its first riser short and its last tall."""
    section = [(STAIR_START + NOSING, 0)]
    for step in range(14):
        x, z = STAIR_START + step * TREAD, (step + 1) * RISER
        section += [(x + NOSING, z - 0.03), (x, z - 0.03), (x, z), (x + TREAD + NOSING, z)]
    section += [(STAIR_END + NOSING, 2.7), (STAIR_END + 0.1, 2.7), (STAIR_END + 0.1, 2.4), (STAIR_START + 0.4, 0)]
    house.part("IfcStair", "Stair", house.profile(section, (5, 6)))

    def raking(low, high, y):
        ends = ((STAIR_START, RISER), (STAIR_END, 15 * RISER))
        return house.profile([*((x, z + low) for x, z in ends), *((x, z + high) for x, z in ends[::-1])], y)

    house.part("IfcRailing", "Handrail", raking(0.85, 0.9, (5.91, 5.95)))
