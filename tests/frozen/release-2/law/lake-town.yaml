format: 1
jurisdiction: lake-town
name: Lake Town
letterhead: [Lake Town, Building office]
adopts:
  - pack: cabins
    from: 2020-01-01
    renumber: {"3": "13"}
    amendments:
      - {replace: setback, by: Ordinance 1, also_when: length > 10 ft}
      - {adjust: site.lake_wind, by: Ordinance 2, formula: "max(lake_wind, 120 mph)"}
      - {not_encoded: clause 5.1, by: Ordinance 3, about: Taller flues, unchanged: [when, unless]}
      - {delete: clause 6.1, by: Ordinance 4}
not_encoded:
  - {clause: Chapter 11, about: Boathouses}
checklist:
  topics:
    outside:
      lines:
        fee: {title: Shore fee, says: The fee is paid, clause: none, by_eye: true}
