format: 1

# What a permit may cover. The lines of the checklist say in which scopes they apply. With a scope, the checklist asks
# about each kind of element in its place, so `work-shown` is not needed.

checklist:
  scopes:
    new-dwelling: {title: New dwelling, assumes: {work: new, accessory_use: none}, leaves_out: [work-shown]}
    addition: {title: Addition, assumes: {work: addition, accessory_use: none}, leaves_out: [work-shown]}
    alteration: {title: Alteration, assumes: {work: alteration, accessory_use: none}, leaves_out: [work-shown]}
    basement-finish: {title: Basement finish, assumes: {work: alteration, accessory_use: none}, leaves_out: [work-shown]}
    deck:
      title: Deck
      assumes: {work: addition, accessory_use: none, stair.setting: exterior, guard.setting: exterior, ramp.setting: exterior}
      leaves_out: [work-shown]
    accessory-building:
      title: Garage, shed or other accessory building
      assumes: {work: new, accessory_use: TBD}
      leaves_out: [work-shown]

  # A no removes the lines that are `only_with` it.
  questions:
    garage: {title: Attached garage, fact: attached_garage, scopes: [new-dwelling, addition, alteration]}
    basement: {title: Basement or window wells, fact: basement_or_wells, scopes: [new-dwelling, addition, alteration]}
    crawl-space: {title: Crawl space}
    stairs: {title: Stairs or steps, kind: stair}
    ramp: {title: Ramp, kind: ramp}
    deck: {title: Deck or raised porch, kind: deck, scopes: [new-dwelling, addition, alteration, accessory-building]}
    fireplace: {title: Fireplace or wood stove, fact: fireplace}
    structure: {title: Changes to the structure or the outside of the building, scopes: [alteration]}
