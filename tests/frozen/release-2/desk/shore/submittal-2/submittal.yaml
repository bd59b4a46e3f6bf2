# What was submitted, and the law chosen for it.
format: 1
files:
- shore.yaml
- office-names.yaml
- cabins.csv
- plans.pdf
jurisdiction: lake-town
date: 2026-06-01
answers_not_kept:
- 'cabin B, setback: 4 1/2 ft'
