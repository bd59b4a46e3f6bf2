Changes something that no rule checks: R101.2, R104.11.2, R106.1.1, R109.1.4.1, R302.5.3, N1103.3.1.1
The appendix on straw bales is not among those adopted: R102.5
Encoded as site values: R301.2, Table R301.2
Changes how a stated fact is found, or is listed in the report as not checked: >-
  R301.2.1, R301.2.1.3, R301.2.1.4, R301.2.1.4.1, R301.2.1.4.2, R301.2.1.4.3, R301.2.4.2, N1102.1
Wording or references only: Table R301.2.1(1), R318.4, Table R905.2.4.1, N1103.6
Drops a load case from a design that is only listed as a submittal: R324.4.1.1
Deleted, but for a value that other clauses read: >-
  R403.1.3.1, R403.1.3.3, R403.1.3.5, R403.1.3.5.1, R403.1.3.5.2, R403.1.3.5.3, R403.1.3.5.4, R403.1.3.6
Excuses free-standing decks and the foot of a stair, which no rule holds to the frost depth: R403.1.4.1
An oval duct is stated by its equivalent diameter: M1502.4.2
