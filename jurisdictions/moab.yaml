format: 1
jurisdiction: moab
name: Moab and Grand County, Utah
about: The building official's straw-bale policy alone. The policy bears no date, so it is applied on any date.
adopts:
  - pack: moab-strawbale
not_encoded:
  - clause: Building codes
    about: The codes that Utah, Grand County and Moab adopt, and their wind, snow and seismic values.
