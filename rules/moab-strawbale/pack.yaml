format: 1
pack: moab-strawbale
title: Straw-bale policy of Grand County and the City of Moab, Utah
source: {document: Moab Straw Bale Construction Requirements, edition: undated, standing: adopted}
about: >-
  The Grand County building official's policy, read at https://moabcity.org/520/Straw-Bale-Construction-Requirements.
  It bears no date and its points have no numbers, so each is cited by its place in the list. Only the first eleven were
  seen. The obligations of the inspection category are requirements that only the site can show; those eleven points
  schedule no inspections.

applies:
  wall: construction == "straw-bale"

not_encoded:
  - clause: After the 11th point
    about: The rest of the policy. The list goes on, but its text was not obtained.
  - clause: 7th point
    about: The building code's rules on fire blocking, to which the policy refers.
