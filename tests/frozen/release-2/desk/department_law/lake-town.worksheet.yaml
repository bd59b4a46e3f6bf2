format: 1
checked:
  cabins/table sills:
    by: Plans examiner
    date: '2026-12-20'
    printing: First printing
    digest: 37eb2e9b5cef5157
    rows:
    - ['> 12 to 20', '7']
  cabins/rule rail:
    by: Plans examiner
    date: '2026-12-20'
    printing: First printing
    digest: bfb8d24e52f41a42
    figures: {require 0: 38 in}
  cabins/rule vents: {by: Plans examiner, date: '2026-12-20', printing: First printing, digest: c43981dd9a00945b, differs: It
      goes by floor area}
  cabins/table anchor_count:
    by: Plans examiner
    date: '2026-12-20'
    printing: First printing
    digest: a54556437a38f740
    rows:
    - [_, '10', '20']
    - ['100', '2', '4']
    - ['130', '4', '8']
    interpolated: true
