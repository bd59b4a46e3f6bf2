# Sections that the state changes and that need no amendment under their own number, by reason. A model read them.
Scope and administration, with no change to a rule: >-
  R101.2, R102.5, R104, R104.11
Steel, masonry, concrete and panel construction, which goes to review as a whole: >-
  R505.1, R505.1.1, R505.1.1.1, R505.1.2, R505.1.3, R505.2, R505.2.1, R505.2.2, R505.2.3, R505.2.4, R505.2.5, R505.2.6,
  R505.3, R505.3.1, R505.3.2, R505.3.3, R505.3.3.1, R505.3.3.2, R505.3.3.3, R505.3.3.4, R505.3.4, R505.3.5, R505.3.6,
  R505.3.7, R505.3.8, R606.1.1, R606.2.7, R606.2.8.3, R606.3.5.1, R606.3.7.2, R606.4.4, R606.7.1, R606.11, R606.12,
  R606.12.1, R606.12.1.1, Table R606.12.2.1, R606.12.3, R606.12.3.1, R606.12.3.2, R606.12.3.2.1, R606.12.3.3,
  R606.12.3.4, R606.12.3.5, R608.1, R608.5.2.2, R608.5.2.3, Table R608.6(1), Table R608.7.1.1(3), R608.7.2.1,
  R608.7.2.2.2, R608.9.1, R608.9.1.1, R608.9.2, R608.9.3, R608.10
Not checked by any rule, and listed in the report as left out: >-
  R101.2.1, R101.2.2, R310.2.5, R311.7.10.3, R311.7.10.3.1, R311.7.10.3.2, R408.1.3, R408.1.4, R408.1.5, N1102.4.1,
  Table N1102.4.2, N1108, N1110.3
Chapter 46 takes its place, and one rule sends a coastal building to review: >-
  R322.1, R322.3.4, R322.3.6, R322.3.6.1, R322.3.7, R322.3.8, R322.3.10
Drops only what concerns seismic design categories D0 to D2, climate zones outside the state, or steel framing: >-
  R301.2.2.1.1, R301.2.2.1.2, R301.2.2.5, R301.2.2.6, R301.2.2.9, R301.2.2.10, R403.1.3.1, R403.1.3.3, R403.1.3.5,
  R403.1.3.5.1, R403.1.3.5.2, R403.1.3.5.3, R403.1.3.5.4, R403.1.3.6, Table R404.1.1(2), Table R404.1.1(3),
  Table R404.1.1(4), R404.1.2.1, Table R502.3.1(1), Table R502.3.1(2), Table R502.3.3(1), R502.7, Table R602.3.2,
  Table R602.10.1.3, R602.10.2.2, R602.10.2.2.1, R602.10.3, Table R602.10.3(3), Table R602.10.3(4), Table R602.10.4,
  R602.10.4.3, Table R602.10.5, Table R602.10.6.1, R602.10.8.1, R602.10.8.2, R602.10.9.1, R602.10.10.2, Table R702.7(2),
  Table R702.7(3), Table R702.7(4), R703.3, R703.8.2, Table R703.8.4(1), R703.8.4.1, R806.5, Table R806.5
Encoded under the state's new number, or that of a neighboring section or table: >-
  Table R301.7, Table R302.1(1), Table R302.6, R311.7.11.1, R311.7.11.2, R318.4.2, R318.4.3, R318.4.4, R318.4.5.1,
  R318.4.5.2, R318.4.5.3, R318.4.5.4, R404.1.5.4, R408, R408.2, R408.3, R408.4, R408.5, R408.6, R408.7, R602.7,
  Table R905.1.1(1), Table R905.1.1(3), N1101.13, N1101.13.1, N1101.13.2, N1101.13.3, N1101.13.4, N1102.1.2, N1102.1.3,
  N1102.1.5, N1102.2.9.1, N1102.4.1.1, N1102.4.1.2, N1102.4.1.3, N1103.3.5, N1103.3.6, N1108.2.3, M1305.1.4.1.1,
  M1305.1.4.1.2, M1305.1.4.1.3, M1503, M1503.3, M1503.6, M1503.6.1, M1503.6.2, M1503.4.1, M1505.4.4
A slip in the state's copy, which has a span of 18 inches. The model figure is kept: >-
  Table R802.4.1(5)
The model rule already goes to review: >-
  R320.1, R403.1.8, R403.1.8.1, R404.1.5.3, R502.11.1, R703.8.2.1, N1102.2.6, Table N1102.2.6
Changes a detail, a method or a definition that no rule reads: >-
  Table R301.2.1(1), Table R301.2(6), R301.2.1.1.1, Table R301.2.1.2, Table R301.5, R303.10, R311.7.4, R311.7.8.1,
  R317.1.1, R318.1.2, R322.1.9, R324.4.1.1, R403.1.5, R404.1.3.3.6.1, R502.11.4, Table R703.8.3.1, R802.3, R908.3,
  N1101.7.2, N1101.14, N1102.1.1, N1103.3.2, N1103.3.4.1, N1104.1.1, N1105.4, N1105.4.2, N1105.3.2.1, N1105.3.2.2,
  N1106.5, N1106.6, N1106.6.2, N1106.7.2.1, N1106.7.2.2, N1106.7, M1305.1.2.1, M1305.1.3.1, M1305.1.4.1.4, M1305.1.4.2,
  M1305.1.4.3, M1501.1, M1502.3.1, M1502.4.6
Wording, numbering, references or the place of a figure only, with the same result: >-
  Table R905.4.4.1, Table R905.16.6,
  R301.2.1.3, R302.2.1, R302.2.2, R302.2.3, R302.2.6, R302.7, R302.11, R303.3, R308.4.3, R308.6.3, R310.2.3, R311.2,
  R311.6, R311.7.5.4, R311.7.8, R311.7.8.6, R311.7.10, R316.5.2, R317.2, R328.3.1, R404.1.5, R404.1.8, R404.1.9,
  Table R602.3(3), R703.2, R703.7.2, R802.11.1, R905.1.1, Table R905.2.4.1, R905.3.2, R1001.1, N1101.7.1, N1102.2,
  N1102.3.2, N1102.4, N1103.3, M1305.1, M1305.1.2, M1307.1, M1502.4, M1502.4.1, M1502.4.5.1, M1502.4.5.2, M1502.4.5.3,
  M1506, M1507, M1507.3
