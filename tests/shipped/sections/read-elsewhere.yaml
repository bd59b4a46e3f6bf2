# Sections that a rule reads although it cites another: the section above, a table, or the one that they point to.
# Under each rule's id are the sections, by edition. This record is model-labelled.

garage-ducts: {2018: R302.5.2, 2021: R302.5.2, 2024: R302.5.2}
foam-thermal-barrier: {2018: R302.8, 2021: R302.8, 2024: R302.8}
foam-finish: {2021: R302.8.1, 2024: R302.8.1}
two-family-rating: {2024: R302.3.1}
two-family-continuity: {2024: R302.3.3.1 R302.3.3.2}
glazing-impact-class: {2018: R308.3, 2021: R308.3, 2024: R324.3}
well-ladder: {2021: R310.4.2.1, 2024: R319.4.2.1}
well-steps: {2021: R310.4.2.2, 2024: R319.4.2.2}
escape-door-size: {2018: R310.3.1}
escape-basement: {2018: R310.5 R310.6, 2021: R310.6, 2024: R319.6}
guard-provided: {2018: R312.1, 2021: R312.1, 2024: R321.1}
window-fall: {2018: R312.2.1 R312.2.2, 2021: R312.2.1 R312.2.2, 2024: R321.2.1 R321.2.2}
flood-lowest-floor: {2018: R322.2, 2021: R322.2, 2024: R306.2}
habitable-attic-area: {2021: R326.1, 2024: R316.1}
room-area: {2021: R326.2, 2024: R316.2}
vertical-egress: {2021: R326.4, 2024: R316.4}
winder-walkline-depth: {2018: R311.7.4, 2021: R311.7.4, 2024: R318.7.4}
stair-riser-height: {2018: R311.7.5, 2021: R311.7.5, 2024: R318.7.5 R318.7.9}
stair-light: {2018: R311.7.9, 2021: R311.7.9, 2024: R318.7.10}
spiral-width: {2018: R311.7.10, 2021: R311.7.10, 2024: R318.7.11}
stair-handrail: {2024: R320.1}
air-intake: {2018: R303.5, 2021: R303.5, 2024: R325.4}
room-glazing: {2018: R303.9.1, 2021: R303.9.1, 2024: R325.1}
seismic-footing-steel: {2018: R403.1.3.1 R403.1.3.3, 2021: R403.1.3.1 R403.1.3.3, 2024: R403.1.3.1 R403.1.3.3}
foundation-wall-under-wall: {2018: R404.1.5.1 R404.1.5.2, 2021: R404.1.5.1 R404.1.5.2, 2024: R404.1.5.1 R404.1.5.2}
floor-joist-span: {2018: R502.3.2, 2021: R502.3.2, 2024: R502.3.2}
interior-header-span: {2018: R502.5, 2021: R502.5, 2024: R502.5}
deck-ledger-fasteners: {2018: R507.9, 2021: R507.9, 2024: R507.9}
roof-uplift: {2018: R802.11.1.2, 2021: R802.11.2, 2024: R802.11.2}
chimney-cricket: {2018: R1003.20, 2021: R1003.20, 2024: R1003.20}
energy-analysis: {2021: N1101.13.2 N1101.13.3 N1101.13.4, 2024: N1101.13.2 N1101.13.3 N1101.13.4}
vapor-retarder: {2018: N1102.1.1, 2021: N1102.1.1, 2024: N1102.1.1}
ceiling-insulation: {2021: N1102.2, 2024: N1102.2}
insulation-tables: {2018: N1102.1.3 N1102.1.4 N1102.2}
fenestration-u-factor: {2021: N1102.3, 2024: N1102.4}
fenestration-tables: {2018: N1102.3}
efficiency-package: {2021: N1108.1 N1108.2}
efficiency-credits: {2024: N1108.1}
