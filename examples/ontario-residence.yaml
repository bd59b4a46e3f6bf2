# The load-bearing straw-bale house of K. J. Dick's 2002 report to the Ontario Building Code Commission.
#
# As designed, with the report's printed figures audited:
#   plancheck check examples/ontario-residence.yaml
# The same house under today's loads:
#   plancheck check examples/ontario-residence.yaml --jurisdiction orillia --pack dick-2002 --pack csa-a23.3-94
#
# A fact marked "assumed" is not in the report. The strength of the ties is not in it either, and is left to be asked for.
format: 1
project:
  name: Ontario residence
  packs: [ontario-wind-1997, csa-a23.3-94, dick-2002]

site:
  hourly_wind_1_in_30: 0.32 kPa
  terrain: open                       # assumed
  landform: level                     # assumed

building:
  importance: normal                  # assumed, as for any house
  envelope_openings: shut-in-storms   # the report's category 2
  # All assumed. The heights and slope are chosen to give the report's Ce of 0.9 and CpCg of 1.3.
  length: 40 ft
  width: 24 ft
  eave_height: 12 ft
  ridge_height: 20 ft
  roof_slope: "8:12"
  # All assumed, and used only for today's loads.
  roof_shape: gable
  snow_accumulates: false
  solar_panels: false
  wall_rib_depth: 0 in
  roof_dead_load: 15 psf
  floor_dead_load: 15 psf
  partitions_drawn: true

elements:
  wall:
    W1:
      construction: straw-bale
      exterior: true
      load_bearing: true
      height: 8 ft
      straw: oat
      bale_thickness: 18 in
      bale_orientation: flat
      bale_dry_density: 7 pcf         # assumed: the middle of the specified bulk density, 6.5 to 7.5 pcf
      precompressed: true
      precompression_wire_spacing: 4 ft
      plaster: cement-lime            # type N mortar
      plaster_thickness: 1-1/2 in
      plaster_strength: 750 psi       # the method designs it for 300 psi
      mesh: welded-wire-16-gage       # the report gives 2 in by 2 in, 16 gauge; welded is assumed
      skin_tie_spacing: 16 in
      braced_against_sway: true       # the report takes the ties to hold the skins
      composite_modulus: 82,650 psi
      factored_vertical_load: 1200 plf   # set aside today, when it is worked out from the facts below

      # All assumed, and used only for today's loads.
      distance_from_corner: 0 ft
      wind_tributary_area: 64 ft2
      roof_tributary_width: 14 ft
      floor_tributary_width: 6 ft
      floor_use: dwelling
      wall_weight_above: 150 plf
      self_weight: 43 psf             # 18 in of bales at 7 pcf and 3 in of plaster at 130 pcf

      # As printed in the report.
      claims:
        external_wind_pressure: 0.37 kPa
        internal_wind_pressure: 0.2 kPa
        wind_pressure: 12 psf
        theoretical_vertical_capacity: 10,800 plf
        factored_wall_load: 1200 plf
        load_on_each_skin: 450 plf
        skin_tie_force: 30 lb
        slenderness_ratio: 35.5
        moment_of_inertia: 3429 in^4
        flexural_stress: 5.3 psi
        flexural_tension_limit: 15 psi
        bending_deflection: 0.047 in
        height_over_deflection: 2042
        wind_end_shear: 48 lb
        skin_first_moment: 162 in^3
        factored_shear_flow: 27.21 plf
        factored_bond_stress: 0.19 psi
