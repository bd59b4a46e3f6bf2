# The reviewer's answers for submittal 1. They take the place of what the files state.
format: 1
project:
  partly_listed:
  - stair
elements:
  stair:
    '1':
      tread_depth: 10.00 in ± 0.06 in
      riser_height: 8.50 in ± 0.06 in
      handrail_height: 32.00 in ± 0.07 in
accepted:
  window:
    W1:
      room: LIVING
      width: 3'-0"
      height: 4'-0"
      clear_width: 29"
      clear_height: 43"
      clear_area: 8.6 SF
      sill_height: 34"
      escape_opening: 'NO'
      exists: 'yes'
    W2:
      room: LIVING
      width: 3'-0"
      height: 4'-0"
      clear_width: 29"
      clear_height: 43"
      clear_area: 8.6 SF
      sill_height: 34"
      escape_opening: 'NO'
      exists: 'yes'
    W3:
      room: KITCHEN
      width: 4'-0"
      height: 3'-0"
      clear_width: 21"
      clear_height: 32"
      clear_area: 4.6 SF
      sill_height: 44"
      escape_opening: 'NO'
      exists: 'yes'
    W4:
      room: LIVING
      width: 3'-0"
      height: 4'-0"
      clear_width: 29"
      clear_height: 43"
      clear_area: 8.6 SF
      sill_height: 34"
      escape_opening: 'NO'
      exists: 'yes'
    W5:
      room: BEDROOM 1
      width: 3'-0"
      height: 4'-0"
      clear_width: 29"
      clear_height: 43"
      clear_area: 8.6 SF
      sill_height: 34"
      escape_opening: 'YES'
      exists: 'yes'
    W6:
      room: BEDROOM 2
      width: 3'-0"
      height: 4'-0"
      clear_width: 29"
      clear_height: 43"
      clear_area: 8.6 SF
      sill_height: 34"
      escape_opening: 'YES'
      exists: 'yes'
    W7:
      room: BEDROOM 3
      width: 3'-0"
      height: 4'-0"
      clear_width: 32"
      clear_height: 20"
      clear_area: 4.4 SF
      sill_height: 34"
      escape_opening: 'YES'
      exists: 'yes'
  site:
    site:
      ultimate_wind_speed: 115 MPH
      exposure_category: B
      ground_snow_load: 30 PSF
      seismic_design_category: B
      frost_depth: 36"
      climate_zone: '5'
  door:
    D1:
      width: 3'-0"
      height: 6'-8"
      exterior: 'yes'
      exists: 'yes'
    D2:
      width: 2'-6"
      height: 6'-8"
      exterior: 'no'
      exists: 'yes'
    D3:
      width: 2'-8"
      height: 6'-8"
      exterior: 'no'
      exists: 'yes'
    D4:
      width: 2'-8"
      height: 6'-8"
      exterior: 'no'
      exists: 'yes'
    D5:
      width: 2'-8"
      height: 6'-8"
      exterior: 'no'
      exists: 'yes'
    D6:
      width: 2'-8"
      height: 6'-8"
      exterior: 'no'
      exists: 'yes'
    D7:
      width: 2'-6"
      height: 6'-8"
      exterior: 'no'
      exists: 'yes'
    D8:
      width: 2'-6"
      height: 6'-8"
      exterior: 'no'
      exists: 'yes'
  room:
    BATH:
      use: bathroom
      ceiling_height: 7'-8"
      exists: 'yes'
    CLOSET:
      use: closet
      ceiling_height: 7'-8"
      exists: 'yes'
    POWDER:
      use: toilet
      ceiling_height: 7'-8"
      exists: 'yes'
    UTILITY:
      use: utility
      ceiling_height: 7'-8"
      exists: 'yes'
    BEDROOM 2:
      use: bedroom
      ceiling_height: 7'-8"
      exists: 'yes'
    KITCHEN:
      use: kitchen
      ceiling_height: 7'-8"
      exists: 'yes'
    ENTRY:
      use: hallway
      ceiling_height: 7'-8"
      exists: 'yes'
    LIVING:
      use: living
      ceiling_height: 7'-8"
      exists: 'yes'
    BEDROOM 3:
      use: bedroom
      ceiling_height: 7'-8"
      exists: 'yes'
    BEDROOM 1:
      use: bedroom
      ceiling_height: 7'-8"
      exists: 'yes'
reread: []
measured:
- kind: stair
  element: '1'
  fact: tread_depth
  value: 10.00 in ± 0.06 in
  sheet: A2
  file: larch-cottage.pdf
  page: '3'
  box:
  - '914.0'
  - '963.0'
  - '974.0'
  - '963.0'
- kind: stair
  element: '1'
  fact: riser_height
  value: 8.50 in ± 0.06 in
  sheet: A2
  file: larch-cottage.pdf
  page: '3'
  box:
  - '914.0'
  - '963.0'
  - '914.0'
  - '1014.0'
- kind: stair
  element: '1'
  fact: handrail_height
  value: 32.00 in ± 0.07 in
  sheet: A2
  file: larch-cottage.pdf
  page: 3
  box:
  - 614.0
  - 1077.0
  - 614.0
  - 1269.0
typed_on:
  'stair 1, tread depth: 10.00 in ± 0.06 in':
  - A2
  'stair 1, riser height: 8.50 in ± 0.06 in':
  - A2
  'stair 1, handrail height: 32.00 in ± 0.07 in':
  - A2
