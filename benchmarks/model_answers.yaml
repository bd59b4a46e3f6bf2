# Answers for two published houses, model-labelled from their plans. What a model does not draw is taken not to be there.

AC20-FZK-Haus:
  from what it shows:
    alarm: none
    ramp: none
    area_well: none
    wall.fire_separation_distance: at least 3 m  # the site is drawn 3 m wider than the house on every side
    building.escape_route: yard
    building.escape_route_width: at least 3 m
    building.egress_route: direct
    building.levels_without_exit: 0
    building.townhouse: no
    building.attached_carport: no
    building.sprinklered: no
    building.fuel_fired_appliance: no
    building.fireplace: no
    building.whole_house_ventilation: no
    building.air_intakes: no
    room.fuel_burning_appliance: no
    window.fall_device: no
    door.leads_to_public_way: yes

Duplex_A_20110907:
  from what it shows:
    alarm: none
    ramp: none
    area_well: none
    building.egress_route: direct
    building.levels_without_exit: 0
    building.townhouse: no
    building.attached_carport: no
    building.sprinklered: no
    building.fuel_fired_appliance: no
    building.fireplace: no
    building.whole_house_ventilation: no
    building.air_intakes: no
    room.fuel_burning_appliance: no
    room.local_exhaust: no
    window.fall_device: no
    door.outside_landing_width: 0 in  # nothing is drawn outside the front doors
    door.outside_landing_depth: 0 in
  # The model has no site, so it cannot show this.
  one of them assumed:
    wall.fire_separation_distance: at least 5 ft
