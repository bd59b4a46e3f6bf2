Deleted, but for two values that the mechanical rules read: N1101 to N1199
Names the state's own codes, or differs by a slip of the pen: >-
  R101.2, R301.1.3, Table R301.2.1(1), R301.2.1.1, R301.2.2, R301.2.2.1.1, R301.2.2.1.2, R301.3, Table R302.1(1),
  Table R302.1(2), R302.2.1, R302.2.2, R302.3, R320.1, R328.3.1, R328.5, R403.1.8, Table R602.10.3(3), Table R606.12.2.1,
  R905.10.3
Changes where a site's figure comes from, and the report lists it as not checked: R301.2.1, R301.2.2.1, R322.1
Changes something that no rule checks: R317.1.1, R606.7
Adds a chemical treatment, which the rule already accepts: R318.1
