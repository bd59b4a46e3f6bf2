format: 1
jurisdiction: orillia
name: Orillia, Ontario
parent: ontario
about: >-
  Ontario's code with Orillia's climatic data. The legal source is Ontario's Supplementary Standard SB-1, which was not
  seen. The figures are those of the National Building Code of Canada 2020, Table C-2, on which three transcriptions
  agree, so they are unconfirmed for Ontario. No date is known for them.
site:
  hourly_wind_1_in_10: {value: 0.28 kPa, by: NBC 2020 Table C-2, evidence: unconfirmed}
  hourly_wind_1_in_50: {value: 0.36 kPa, by: NBC 2020 Table C-2, evidence: unconfirmed}
  ground_snow_1_in_50: {value: 2.4 kPa, by: NBC 2020 Table C-2, evidence: unconfirmed}
  rain_on_snow_1_in_50: {value: 0.4 kPa, by: NBC 2020 Table C-2, evidence: unconfirmed}
not_encoded:
  - {clause: Municipal by-laws, about: None was read}
