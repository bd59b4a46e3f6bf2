# What was submitted, and the law chosen for it.
format: 1
files:
- shore.yaml
- office-names.yaml
- cabins.csv
- plans.pdf
jurisdiction: lake-town
date: 2026-06-01
