format: 1
confirmations:
- rule: cabins/sill
  by: Plans examiner
  date: '2026-12-20'
  printing: First printing
  digest: 0166f44f1355618bb14bb7166d838d8d38e209481c2c3378e9f593a72a361648
- rule: cabins/rail
  by: Plans examiner
  date: '2026-12-20'
  printing: First printing
  digest: b46218aa3be0023264e088c627984ff740cb24242d752a00e25defe82ae45a5c
