format: 1
schedules:
  columns:
    any: {id: Pos}
    cabin:
      length (ft): Laenge
      width (ft): [Breite, B]
      sill_width (in): Schwelle
      heated: Ofen
      not_used: Farbe
  cells:
    heated: {"yes": [mit], "no": [ohne]}
