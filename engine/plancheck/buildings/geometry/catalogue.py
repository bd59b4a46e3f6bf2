"""Every measure by name, with how it is taken. Each method follows the word "measured" or "proposed"."""

_PLAN = "from its outline in plan"
_OVERHEAD = "from the finished floor to the ceiling"
_ROUTES = "from the doors, open sides and stairs between the rooms"
_SIDES = "from what lies on each side of its wall"
_LANDING = "from the clear floor in front of it"
_OPENING = "from the opening in the wall"
_GRADE = "from the ground, or from the entrance floor if no ground is drawn"
_RISERS = "on each step, between the finished floors"
_TREADS = "from nosing to nosing"
_FRONTS = "from the front of each step"
_CUTS = "from the rails beside each tread"
_ROOF = "from the slopes of the roof"
_ELEVATION = "from each straight length of it"

_IN_A_WALL = {
    _SIDES: "room room_beyond suite outside under_cover",
    _OPENING: "overall_width overall_height overall_area is_skylight",
    "from its glass": "glass_area",
}

_METHODS = {
    "building": {
        "around the outside of its walls": "length width",
        "from the parts that the model holds": "is_whole floors",
        _ROOF: "roof_slope roof_shape ridge_height eave_height mean_roof_height",
    },
    "story": {
        "at its finished floor": "floor_level is_top",
        "around its rooms, within the outside walls": "floor_area",
        _GRADE: "floor_above_grade top_above_grade",
    },
    "room": {
        "from its outline, less any hole in its floor": "floor_area",
        _PLAN: "outline_area is_rectangle is_broken",
        "as the largest square that fits in it": "largest_square",
        "as the narrowest point on the way through it": "passage_width",
        "at its finished floor": "floor_level story",
        _OVERHEAD: "ceiling_height highest_ceiling ceiling_shape area_with_ceiling has_beams beam_height ceiling_step",
        _ROUTES: "entered_from suite tallest_open widest_open open_area open_share",
        "from its outside doors and windows": "door_glass door_opening glass_share",
    },
    "wall": {
        "from whether either side is open to the weather": "exposed",
        "from the floors that it passes": "on_lowest_floor stories_passed story_height",
        "from the slope of its top": "is_gable",
    },
    "window": {
        **_IN_A_WALL,
        "from the finished floor to the opening in the wall": "sill",
        "from the sill to the foot of the highest pane": "sash_bottom",
        _GRADE: "sill_above_grade sash_above_grade sash_above_surface",
        "as no less than its glass and no more than its frame": "glass_to_frame",
    },
    "door": {
        **_IN_A_WALL,
        _LANDING: "inside_width inside_depth outside_width outside_depth outside_slope",
        "from the foot of the door, as no threshold is drawn": "inside_step outside_step",
        _GRADE: "threshold_above_grade",
    },
    "stair": {
        _RISERS: "risers rise tallest_riser first_riser last_riser riser_spread riser_jump",
        _TREADS: "shape has_winders least_tread tread_spread turning_tread turning_spread narrow_end treads_alike "
        "turn radius tread_slope tread_jump",
        _FRONTS: "open_risers riser_gap riser_slope highest_gap least_nosing greatest_nosing nosing_spread "
        "nosing_rounding",
        "across the treads, and on to any wall beside them": "tread_width clear_width width_between_rails",
        _CUTS: "handrails handrail_height handrail_tops_guard handrail_projection handrail_beside_wall "
        "handrail_wall_gap handrail_unbroken handrail_is_round handrail_width handrail_perimeter",
        "straight up from the line of the nosings": "headroom",
        _LANDING: "bottom_width bottom_depth bottom_turns top_width top_depth top_turns landing_slope",
        "from its surroundings": "outdoors door_at_top_drawn room",
    },
    "guard": {
        "from the floor or the line of the nosings to its top": "height",
        "as the largest sphere that passes through it": "largest_gap step_gap",
        "down to the floor or ground beyond its open side": "drop",
        _ELEVATION: "on_stair is_handrail is_built length beside",
        "from its surroundings": "room",
    },
    "ramp": {"from its sloping surface": "slope width rise", _LANDING: "landing_width landing_depth"},
}

METHODS: dict[str, dict[str, str]] = {
    sort: {name: method for method, names in methods.items() for name in names.split()}
    for sort, methods in _METHODS.items()
}
"""By the sort of thing, then by the measure."""

TAKE_A_LENGTH = frozenset(("area_with_ceiling", "turning_tread", "turning_spread", "radius", "drop"))
