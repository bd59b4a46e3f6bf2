# The eight panels of Nakao and Yamazaki (Tables 1 to 3). Each load is the tested strength of the second coat.
# The load height, the coat thickness and the number of bamboos were worked back from Table 3.
format: 1
project: {name: Mud-plastered panels in shear, packs: [mud-wall-shear]}
types:
  specimen:
    construction: mud-plastered-frame
    shear_wall: true
    panel_load_height: 2730 mm
    nakanuri_strength: 0.54 MPa
    nuki_thickness: 15 mm
    mawatashi_strength: 0.2 kN
elements:
  wall:
    D2:
      type: specimen
      panel_clear_length: 1715 mm
      nakanuri_thickness: 33 mm
      nuki_count: 3
      mawatashi_count: 8
      panel_shear_load: 7.78 kN
    D2N:
      type: specimen
      panel_clear_length: 1715 mm
      nakanuri_thickness: 32 mm
      nuki_count: 2
      mawatashi_count: 9
      panel_shear_load: 7.60 kN
    D2T:
      type: specimen
      panel_clear_length: 1715 mm
      nakanuri_thickness: 58 mm
      nuki_count: 3
      mawatashi_count: 8
      panel_shear_load: 10.96 kN
    D2L:
      type: specimen
      panel_clear_length: 1715 mm
      nakanuri_thickness: 15 mm
      nuki_count: 3
      mawatashi_count: 8
      panel_shear_load: 4.38 kN
    D2V:
      type: specimen
      panel_clear_length: 1715 mm
      nakanuri_thickness: 13 mm
      nuki_count: 3
      mawatashi_count: 8
      panel_shear_load: 3.98 kN
    E2:
      type: specimen
      panel_clear_length: 805 mm
      nakanuri_thickness: 32 mm
      nuki_count: 3
      mawatashi_count: 8
      panel_shear_load: 2.05 kN
    E2N:
      type: specimen
      panel_clear_length: 805 mm
      nakanuri_thickness: 30 mm
      nuki_count: 4
      mawatashi_count: 10
      panel_shear_load: 2.53 kN
    E2T:
      type: specimen
      panel_clear_length: 805 mm
      nakanuri_thickness: 57 mm
      nuki_count: 3
      mawatashi_count: 8
      panel_shear_load: 2.78 kN
