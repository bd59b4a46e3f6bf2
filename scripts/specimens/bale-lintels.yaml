# The twelve bales of Rakowski and MacDougall (Tables 1 to 3). Each load is the load at failure.
# The skin that failed is taken as the inside.
format: 1
project: {name: Bales in three-point bending, packs: [bale-lintels]}
types:
  plastered: {construction: straw-bale, plaster: cement-lime}
  specimen: {spanned_by: nothing, lintel_depth: 330 mm, loaded_length: 50 mm, lintel_support_length: 50 mm}
elements:
  wall:
    W1:
      type: plastered
      inside_plaster_strength: 15.8 MPa
      inside_plaster_thickness: 25 mm
      outside_plaster_strength: 13.6 MPa
      outside_plaster_thickness: 35 mm
    W2:
      type: plastered
      inside_plaster_strength: 15.3 MPa
      inside_plaster_thickness: 31 mm
      outside_plaster_strength: 13.0 MPa
      outside_plaster_thickness: 34 mm
    W3:
      type: plastered
      inside_plaster_strength: 14.3 MPa
      inside_plaster_thickness: 36 mm
      outside_plaster_strength: 13.0 MPa
      outside_plaster_thickness: 37 mm
    W4:
      type: plastered
      inside_plaster_strength: 13.6 MPa
      inside_plaster_thickness: 25 mm
      outside_plaster_strength: 19.6 MPa
      outside_plaster_thickness: 25 mm
    W5:
      type: plastered
      inside_plaster_strength: 14.6 MPa
      inside_plaster_thickness: 25 mm
      outside_plaster_strength: 16.5 MPa
      outside_plaster_thickness: 25 mm
    W6:
      type: plastered
      inside_plaster_strength: 20.5 MPa
      inside_plaster_thickness: 25 mm
      outside_plaster_strength: 17.0 MPa
      outside_plaster_thickness: 25 mm
    W7:
      type: plastered
      inside_plaster_strength: 17.4 MPa
      inside_plaster_thickness: 22 mm
      outside_plaster_strength: 16.8 MPa
      outside_plaster_thickness: 33 mm
    W8:
      type: plastered
      inside_plaster_strength: 14.6 MPa
      inside_plaster_thickness: 35 mm
      outside_plaster_strength: 17.7 MPa
      outside_plaster_thickness: 29 mm
    W9:
      type: plastered
      inside_plaster_strength: 16.4 MPa
      inside_plaster_thickness: 27 mm
      outside_plaster_strength: 16.3 MPa
      outside_plaster_thickness: 39 mm
    W10:
      type: plastered
      inside_plaster_strength: 17.0 MPa
      inside_plaster_thickness: 31 mm
      outside_plaster_strength: 16.2 MPa
      outside_plaster_thickness: 33 mm
    W11:
      type: plastered
      inside_plaster_strength: 16.7 MPa
      inside_plaster_thickness: 31 mm
      outside_plaster_strength: 16.6 MPa
      outside_plaster_thickness: 33 mm
    W12:
      type: plastered
      inside_plaster_strength: 17.0 MPa
      inside_plaster_thickness: 31 mm
      outside_plaster_strength: 19.2 MPa
      outside_plaster_thickness: 31 mm
  opening:
    "1":
      type: specimen
      wall: W1
      lintel_span: 500 mm
      inside_loaded_edge_thickness: 20 mm
      outside_loaded_edge_thickness: 43 mm
      lintel_load: 17.55 kN
    "2":
      type: specimen
      wall: W2
      lintel_span: 500 mm
      inside_loaded_edge_thickness: 36 mm
      outside_loaded_edge_thickness: 31 mm
      lintel_load: 18.42 kN
    "3":
      type: specimen
      wall: W3
      lintel_span: 500 mm
      inside_loaded_edge_thickness: 36 mm
      outside_loaded_edge_thickness: 40 mm
      lintel_load: 16.93 kN
    "4":
      type: specimen
      wall: W4
      lintel_span: 400 mm
      inside_loaded_edge_thickness: 25 mm
      outside_loaded_edge_thickness: 25 mm
      lintel_load: 25.38 kN
    "5":
      type: specimen
      wall: W5
      lintel_span: 400 mm
      inside_loaded_edge_thickness: 25 mm
      outside_loaded_edge_thickness: 25 mm
      lintel_load: 29.58 kN
    "6":
      type: specimen
      wall: W6
      lintel_span: 400 mm
      inside_loaded_edge_thickness: 25 mm
      outside_loaded_edge_thickness: 25 mm
      lintel_load: 26.97 kN
    "7":
      type: specimen
      wall: W7
      lintel_span: 300 mm
      inside_loaded_edge_thickness: 15 mm
      outside_loaded_edge_thickness: 27 mm
      lintel_load: 19.47 kN
    "8":
      type: specimen
      wall: W8
      lintel_span: 250 mm
      inside_loaded_edge_thickness: 28 mm
      outside_loaded_edge_thickness: 24 mm
      lintel_load: 39.69 kN
    "9":
      type: specimen
      wall: W9
      lintel_span: 200 mm
      inside_loaded_edge_thickness: 27 mm
      outside_loaded_edge_thickness: 34 mm
      lintel_load: 43.38 kN
    "10":
      type: specimen
      wall: W10
      lintel_span: 400 mm
      lintel_steel_area: 100 mm2
      inside_loaded_edge_thickness: 23 mm
      outside_loaded_edge_thickness: 35 mm
      lintel_load: 30.02 kN
    "11":
      type: specimen
      wall: W11
      lintel_span: 400 mm
      lintel_steel_area: 100 mm2
      inside_loaded_edge_thickness: 32 mm
      outside_loaded_edge_thickness: 36 mm
      lintel_load: 31.23 kN
    "12":
      type: specimen
      wall: W12
      lintel_span: 400 mm
      lintel_steel_area: 100 mm2
      inside_loaded_edge_thickness: 32 mm
      outside_loaded_edge_thickness: 32 mm
      lintel_load: 44.85 kN
