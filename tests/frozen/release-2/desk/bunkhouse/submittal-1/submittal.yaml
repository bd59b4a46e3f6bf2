# What was submitted, and the law chosen for it.
format: 1
files:
- bunkhouse.yaml
- bunkhouse.ifc
packs:
- cabins
date: 2026-06-01
