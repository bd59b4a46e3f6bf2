format: 1

tables:
  towns:
    clause: NBC 2020 Table C-2
    title: Snow and wind in Ontario's larger towns
    evidence: unconfirmed
    fills_site: true
    keys:
      location: {}
    columns:
      ground_snow_1_in_50: {unit: kPa}
      rain_on_snow_1_in_50: {unit: kPa}
      hourly_wind_1_in_50: {unit: kPa}
      hourly_wind_1_in_10: {unit: kPa}
    note: >-
      They come from transcriptions of the national code, and are unconfirmed for Ontario, whose own Supplementary Standard SB-1
      was not seen. A district with its own row, such as Kanata or Brooklin, must be named in place of its city.
    grid: |
      # Hamilton is left out: the 2012 SB-1 gave more snow above the escarpment than the national code's one row does.
      location         | ground_snow_1_in_50 | rain_on_snow_1_in_50 | hourly_wind_1_in_50 | hourly_wind_1_in_10
      Ajax             | 1.0                 | 0.4                  | 0.48                | 0.37
      Aurora           | 2.0                 | 0.4                  | 0.44                | 0.34
      Barrie           | 2.5                 | 0.4                  | 0.36                | 0.28
      Belleville       | 1.7                 | 0.4                  | 0.43                | 0.34
      Bracebridge      | 3.1                 | 0.4                  | 0.35                | 0.27
      Bradford         | 2.1                 | 0.4                  | 0.36                | 0.28
      Brampton         | 1.3                 | 0.4                  | 0.44                | 0.34
      Brantford        | 1.3                 | 0.4                  | 0.42                | 0.33
      Brockville       | 2.2                 | 0.4                  | 0.44                | 0.34
      Brooklin         | 1.9                 | 0.4                  | 0.45                | 0.35
      Burlington       | 1.1                 | 0.4                  | 0.46                | 0.36
      Cambridge        | 1.6                 | 0.4                  | 0.36                | 0.28
      Chatham          | 1.0                 | 0.4                  | 0.43                | 0.34
      Chelmsford       | 2.5                 | 0.4                  | 0.45                | 0.35
      Cobourg          | 1.2                 | 0.4                  | 0.49                | 0.38
      Collingwood      | 2.7                 | 0.4                  | 0.39                | 0.30
      Cornwall         | 2.2                 | 0.4                  | 0.41                | 0.32
      Etobicoke        | 1.1                 | 0.4                  | 0.44                | 0.34
      Fort Erie        | 2.3                 | 0.4                  | 0.46                | 0.36
      Georgetown       | 1.4                 | 0.4                  | 0.37                | 0.29
      Grimsby          | 0.9                 | 0.4                  | 0.46                | 0.36
      Guelph           | 1.9                 | 0.4                  | 0.36                | 0.28
      Huntsville       | 2.9                 | 0.4                  | 0.35                | 0.27
      Kanata           | 2.5                 | 0.4                  | 0.41                | 0.32
      Kenora           | 2.5                 | 0.3                  | 0.31                | 0.23
      Kingston         | 2.1                 | 0.4                  | 0.47                | 0.37
      Kitchener        | 2.0                 | 0.4                  | 0.37                | 0.29
      Leamington       | 0.8                 | 0.4                  | 0.47                | 0.37
      Lindsay          | 2.3                 | 0.4                  | 0.38                | 0.30
      London           | 1.9                 | 0.4                  | 0.47                | 0.37
      Markham          | 1.3                 | 0.4                  | 0.44                | 0.34
      Midland          | 2.7                 | 0.4                  | 0.39                | 0.30
      Milton           | 1.3                 | 0.4                  | 0.43                | 0.34
      Mississauga      | 1.1                 | 0.4                  | 0.44                | 0.34
      Newmarket        | 2.0                 | 0.4                  | 0.38                | 0.30
      Niagara Falls    | 1.8                 | 0.4                  | 0.43                | 0.34
      North Bay        | 2.2                 | 0.4                  | 0.34                | 0.27
      North York       | 1.2                 | 0.4                  | 0.44                | 0.34
      Oakville         | 1.1                 | 0.4                  | 0.47                | 0.37
      Orangeville      | 2.3                 | 0.4                  | 0.36                | 0.28
      Orillia          | 2.4                 | 0.4                  | 0.36                | 0.28
      Oshawa           | 1.4                 | 0.4                  | 0.48                | 0.37
      Ottawa           | 2.4                 | 0.4                  | 0.41                | 0.32
      Owen Sound       | 2.8                 | 0.4                  | 0.44                | 0.34
      Pembroke         | 2.5                 | 0.4                  | 0.35                | 0.27
      Peterborough     | 2.0                 | 0.4                  | 0.41                | 0.32
      Pickering        | 1.0                 | 0.4                  | 0.48                | 0.37
      Porcupine        | 2.9                 | 0.3                  | 0.37                | 0.29
      Port Credit      | 0.9                 | 0.4                  | 0.48                | 0.37
      Richmond Hill    | 1.5                 | 0.4                  | 0.44                | 0.34
      Ridgeway         | 2.3                 | 0.4                  | 0.46                | 0.36
      Sarnia           | 1.1                 | 0.4                  | 0.47                | 0.37
      Sault Ste. Marie | 3.1                 | 0.4                  | 0.44                | 0.33
      Scarborough      | 1.2                 | 0.4                  | 0.47                | 0.37
      St. Catharines   | 1.0                 | 0.4                  | 0.46                | 0.36
      St. Thomas       | 1.4                 | 0.4                  | 0.47                | 0.37
      Stratford        | 2.3                 | 0.4                  | 0.45                | 0.35
      Sudbury          | 2.5                 | 0.4                  | 0.46                | 0.36
      Thunder Bay      | 2.9                 | 0.4                  | 0.39                | 0.29
      Timmins          | 3.1                 | 0.3                  | 0.35                | 0.27
      Toronto          | 0.9                 | 0.4                  | 0.44                | 0.34
      Trenton          | 1.6                 | 0.4                  | 0.47                | 0.37
      Vaughan          | 1.1                 | 0.4                  | 0.44                | 0.34
      Waterloo         | 2.0                 | 0.4                  | 0.37                | 0.29
      Welland          | 2.0                 | 0.4                  | 0.43                | 0.34
      Whitby           | 1.2                 | 0.4                  | 0.48                | 0.37
      Windsor          | 0.8                 | 0.4                  | 0.47                | 0.37
      Woodstock        | 1.9                 | 0.4                  | 0.44                | 0.34
