format: 1

not_encoded:
  - {clause: M1201 to M1304, about: "The scope of the mechanical chapters, and the listing and labeling of appliances"}
  - {clause: M1305.1.3.2, about: Appliances in pits}
  - {clause: M1306, about: Clearances from combustible construction}
  - {clause: M1307.4 to M1308, about: "Hydrogen equipment, connections, supports, and the protection of piping"}
  - {clause: M1401 to M1415, about: "Heating and cooling equipment, apart from its sizing"}
  - {clause: M1503.1 to M1503.2, about: "The listing of range hoods, and hoods over open-top broilers"}
  - {clause: M1504.2 to M1504.3, about: "The ducts and outlets of whole-house ventilation, unless its fan is listed as an exhaust fan too"}
  - {clause: M1504.1, about: "The construction of other exhaust ducts, which is in Chapter 16"}
