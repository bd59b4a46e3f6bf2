Deleted, but for a value that the exhaust rules read: N1101 to N1199
Names the state's electrical code: R302.2.2
Restates the 20 ft between panels that the model code has: R602.10.10
Flashing is still needed in the same places, and the report lists the rest as not checked: >-
  R703.4, R703.4.1, R703.4.2, R703.4.3
