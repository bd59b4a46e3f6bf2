format: 1
pack: california-strawbale-2002
title: California's guidelines for straw-bale structures (historical)
source: {document: California Health and Safety Code, edition: "2002", standing: historical}
about: >-
  Sections 18944.30 to 18944.41 as amended with effect from 26 April 2002, read in an unofficial copy of the statute.
  The guidelines held only in cities and counties that adopted them, and those could amend them. Under 18944.41 they
  cease to operate once state building standards permit baled straw. That appears to have happened when California
  adopted IRC Appendix S, though no official statement was seen. Where the statute speaks of a wall's thickness, this pack
  takes the bales without plaster. The obligations of the inspection category are requirements that only the site can
  show; the statute itself schedules no inspections.

applies:
  wall: construction == "straw-bale"
  opening: has(wall) and wall.construction == "straw-bale"

not_encoded:
  - clause: "18944.31"
    about: Whether a city or county adopted the guidelines, and any local amendments.
  - clause: "18944.33"
    about: The definitions. Whether a finish counts as plaster is not checked.
  - clause: 18944.40(a)
    about: Fire rating, which is that of wood framing with the same finish.
  - clause: 18944.40(e), (f), (j)(3), (n)(1)
    about: The state building and electrical codes, to which the statute refers for loads, foundations, roof fixings and wiring.
  - clause: 18944.40(i)(3), (4)
    about: That pinning goes on at each course to the top, except that walls of seven or eight courses may skip the fifth.
  - clause: 18944.40(j)(2)
    about: That the cross members of doubled plates line up with the threaded rods.
  - clause: 18944.40(m)(4)
    about: Reinforcement of earthen and lime plasters over materials other than straw.
  - clause: 18944.40(k)
    about: A window or door is checked only if the building also lists it as an opening.
  - clause: "18944.41"
    about: The date on which the guidelines ceased to operate.
