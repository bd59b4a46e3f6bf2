format: 1

renumber:
  R704: R703.3.1
  R1001.13: R1001
  R802.11.1: R802.11.1.1

amendments:
  - replace: raised_tie_factor
    clause: Table R802.4.1(1)
    note: The factors are in note a of each rafter table. The key is the height of the ridge divided by that of the ties.
  - replace: heel_joints
    clause: Table R802.5.2
    grid: tables/heel-joints.csv
  - replace: heel_joint_factor
    clause: Table R802.5.2
  - replace: rafter.heel_nails_16d
    clause: Table R802.5.2
  - replace: rafter-heel-joint
    clause: Table R802.5.2
  - replace: rafter.heel_nails_needed
    clause: Table R802.5.2
    formula: >-
      if heel_nail_size in ["16d-common", "40d-box"] then ceil(heel_nails_16d * (if heel_nails_clinched then 0.75 else 1))
      else review("The heel joint table does not cover this fastener. The joint needs a design.")
  - replace: rafter-tie-spacing
    title: Each rafter has a tie
    require: tie_spacing <= spacing
  - replace: roof-uplift
    clause: R802.11.1
  - replace: roof.uplift
    clause: R802.11.1
  - replace: roof.sheltered
    clause: R802.11.1
  - replace: roof.light_uplift
    clause: R802.11.1
    about: The uplift, from a design or from the table, is small, so toenails will do
    formula: (0 lb < designed_uplift <= 200 lb and framing_spacing <= 24 in) or (in_uplift_table and tabulated_uplift <= 200 lb)
  - replace: roof_covering.high_wind_underlayment
    formula: site.ultimate_wind_speed >= 140 mph
  - replace: roof_covering.two_layers_needed
    formula: (doubles_on_low_slopes or doubles_for_wind) and tan(slope) < 4 / 12
  - replace: rafter-ridge-connection
    unless: ridge_connection != "none"
    require: none
    correction: none
    review: This edition can be read to accept a ridge board with no collar ties or straps. Decide whether to require them.
  - delete: [metal-shingle-wind-class, tile-solid-deck]
