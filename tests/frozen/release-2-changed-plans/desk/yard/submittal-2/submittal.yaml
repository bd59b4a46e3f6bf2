# What was submitted, and the law chosen for it.
format: 1
files:
- yard.yaml
- plans.pdf
